import type { Phase } from './compiler/phase';

/** `NoInfer` for a result, where the built-in one would stay visible around an object type. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/** `Type` once `Gate` is known. Nothing is inferred from it, and unlike `NoInfer` it then leaves no trace. */
export type Once<Gate, Type> = OncePhases<Type>[Phase<NoInfer<Gate>>];

interface OncePhases<in out Type> {
  known: Type;
  open: Type;
}
