import type { EveryValue } from './any';
import type { Bound } from './constraint';
import type { Unpaired } from './inference';
import type { Fits } from './now';
import type { Phase } from './phase';

/**
 * `Then` if `T` is `unknown` or `any`, or has no constraint beside a known `Gate`, and else
 * `Otherwise`, where a plain condition would stand for both. It is decided when `Gate` is known. The first branch is never
 * taken: `T` is inferred from it, where the result has a context.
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
