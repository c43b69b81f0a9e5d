import type { Fits } from './now';

/**
 * `Type`, for the `open` member of the interface `Phases`. It has the compiler compare two types of
 * one name by what they stand for.
 *
 * The problem. Say that `T` and `U` both extend `string[]`, so that `Size<T>` and `Size<U>` both
 * stand for `number`. To assign one to the other, the compiler takes a short cut: it compares `T`
 * with `U`, by the variance that it has measured for `Size`, and that says no. While it words the
 * error it compares them again by structure, and that says yes. In a call with overloads it may
 * then crash, since it has a failure and no error to show.
 *
 * 1. To measure the variance, the compiler compares `Size` on two marker types, and so reads
 *    `open`.
 * 2. That works out this condition, which compares a function with a generic rest parameter.
 *    `Phases` holds a marker.
 * 3. The compiler notes a variance as unreliable if it meets a marker in such a parameter.
 * 4. From then on, when the short cut says no, it compares by structure.
 *
 * The rule: a type that generic code both reads and assigns to has `ByStructure<this, …, Now>` in
 * its `open`.
 */
export type ByStructure<Phases, Type, Now> = ((...rest: Phases & unknown[]) => void) extends
  | ((...rest: never) => void)
  | Now
  ? Type
  : never;

/**
 * Whether `P` can be the type of a path or an iteratee.
 *
 * Before a completion, the compiler measures the variance of a parameter's type. It fills in marker
 * types, which have no constraint, and works out the setter of `open` for them. That adds much to
 * the cost of a completion. A real argument has a constraint, so this is `false` only for a marker.
 *
 * The rule: a costly setter is `IsArgument<P, Now> extends true ? … : never`.
 */
export type IsArgument<P, Now> = Fits<P, PropertyKey | object | null | undefined, Now>;
