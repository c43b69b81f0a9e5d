/**
 * As a parameter type, takes `Type` while `Open` still depends on a type parameter, and nothing once
 * it is known. The condition is false for every known type. While it is open, the compiler resolves
 * the indexed access against both branches together.
 */
export type WhenGeneric<Open, Type> = ([Open, 0] extends [never, 1]
  ? { type: Type }
  : { type: never })['type'];

/** `NoInfer` for a result, where the built-in one would stay visible around an object type. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/** While `T` is a type parameter, only a literal beside it keeps a path in a list from widening. */
export type KeepLiteral<T> = WhenGeneric<T, ''>;
