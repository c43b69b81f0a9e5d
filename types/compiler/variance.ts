import type { Fits, IsOpen } from './now';

/**
 * `Type`, for the `open` member of the interface `Phases`. It has the compiler compare two types of
 * one name, such as `Get<T, 'a'>` and `Get<U, 'a'>`, by what they stand for. Else it goes by their
 * arguments alone, except while it words an error, and crashes when the two answers differ.
 *
 * The compiler distrusts the variance of a type in which it has compared a generic rest parameter.
 */
export type ByStructure<Phases, Type, Now> = ((...rest: Phases & unknown[]) => void) extends
  | ((...rest: never) => void)
  | Now
  ? Type
  : never;

/** Spares the usual call, in which `Given` is known. In a study of variance every argument is open. */
export type ByStructureUnlessKnown<Given, Phases, Type, Now> =
  IsOpen<Given, Now> extends true ? ByStructure<Phases, Type, Now> : Type;

/**
 * Whether `P` can be the type of a path or an iteratee. Before a completion the compiler studies the
 * variance of a parameter's type on stand-ins that cannot, and an `open` that asks this first is spared it.
 */
export type IsArgument<P, Now> = Fits<P, PropertyKey | object | null | undefined, Now>;
