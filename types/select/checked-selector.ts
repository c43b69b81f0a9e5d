import type { Constraint } from '../compiler/constraint';
import type { Inferred } from '../compiler/inference';
import type { Phase } from '../compiler/phase';
import type { ByStructure, IsArgument } from '../compiler/variance';
import type { Proven } from '../core/path/path-into';
import type { OpenPaths } from '../core/read/checked-path';
import type { CheckSelector } from '../core/selector/check';

/**
 * The type of a selector parameter. It takes `P` when each of its parts can match in `T`, and
 * otherwise lists what exists where `P` goes wrong, which gives both the error and the completions.
 *
 * @example
 * const first = <T, const P extends PathInput>(object: T, selector: CheckedSelector<T, P>) =>
 *   select(object, selector).at(0);
 */
export type CheckedSelector<T, P> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<P, NoInfer<CheckedSelectorPhases<T, P, 'now'>[Phase<P>]>>;

interface CheckedSelectorPhases<in out T, in out P, in out Now> {
  known: CheckSelector<T, P, Now>;
  get open(): P | Proven<T, P>;
  set open(selector: ByStructure<
    this,
    IsArgument<P, Now> extends true
      ? OpenPaths<T, P, CheckSelector<T, Constraint<P, Now>, Now>, Now>
      : never,
    Now
  >);
}
