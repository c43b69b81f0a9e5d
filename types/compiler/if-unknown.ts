import type { EveryValue } from './any';
import type { Bound } from './constraint';
import type { Unpaired } from './inference';
import type { Fits } from './now';
import type { Phase } from './phase';

/**
 * `Then` if nothing is known of `T`, and else `Otherwise`. It is decided when `Gate` is known.
 *
 * `property('name')` returns one function type if the data is known from the context, and another
 * if it is not. A plain condition on `T` would wait in generic code, and stand for both. For
 * `pets.map(property('name'))`, with the path as `Gate`:
 *
 * 1. The first branch is never taken, but the compiler infers to it from the context: `T` is `Pet`.
 * 2. The path is known, so `known` is read. It asks at once whether `T` takes every value.
 * 3. `Pet` does not, and nor does `T extends Pet`, so the result is `Otherwise`. Without a context
 *    `T` would be `unknown`, which gives `Then`. So does a type parameter that has no constraint.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type IfUnknown<T, Then, Otherwise, Gate> = Unpaired<Gate> &
  IfUnknown.Pending<T, Then, Otherwise, Gate>;

export declare namespace IfUnknown {
  type Pending<T, Then, Otherwise, Gate> = [Gate, 0] extends [never, 'IfUnknown']
    ? Otherwise
    : IfUnknownPhases<T, Then, Otherwise, 'now'>[Phase<Gate>];
}

interface IfUnknownPhases<in out T, in out Then, in out Otherwise, in out Now> {
  known: Fits<EveryValue, Bound<T, Now>, Now> extends true ? Then : Otherwise;
  open: Fits<EveryValue, T, Now> extends true ? Then : Otherwise;
}
