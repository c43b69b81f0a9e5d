import type { Fits } from './now';
import type { Phase } from './phase';

/**
 * `Then` if `T` is `unknown` or `any`, and else `Otherwise`, also for a type parameter, where a plain
 * condition would stand for both. It is decided when `Gate` is known. The first branch is never
 * taken: `T` is inferred from it, where the result has a context.
 */
export type IfUnknown<T, Then, Otherwise, Gate> = [Gate, 0] extends [never, 'IfUnknown']
  ? Otherwise
  : IfUnknownPhases<T, Then, Otherwise, 'now'>[Phase<Gate>];

interface IfUnknownPhases<in out T, in out Then, in out Otherwise, in out Now> {
  known: Fits<unknown, T, Now> extends true ? Then : Otherwise;
  open: this['known'];
}
