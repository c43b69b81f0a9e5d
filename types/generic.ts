/** `NoInfer` for a result, where the built-in one would stay visible around an object type. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];
