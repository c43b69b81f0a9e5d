import type { AsGiven, CheckedPaths, PathArguments } from '../../types/core/read/checked-list';
import type { Omitted } from '../../types/core/write/omit';
import { omitPaths } from '../core/write/omit';

/**
 * Returns a plain copy without the given paths. It copies only along them.
 *
 * @example
 * omit({ id: 1, owner: { name: 'Ada', pin: 7 } }, 'owner.pin'); // { id: 1, owner: { name: 'Ada' } }
 */
export function omit<T, const Paths extends PathArguments>(
  object: T,
  ...paths: CheckedPaths<T, Paths>
): Omitted<T, AsGiven<Paths>>;
export function omit(object: unknown, ...paths: PathArguments): unknown {
  return omitPaths(object, paths);
}
