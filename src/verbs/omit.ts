import type { AsGiven, CheckedPaths, PathArguments } from '../../types/core/read/checked-list';
import type { Omitted } from '../../types/core/write/omit';
import { omitPaths } from '../core/write/omit';

/**
 * Returns a plain copy without the given paths. It looks only along them, so to remove a secret
 * wherever it is, use `removeAll` from `keytrail/select`.
 *
 * @param paths Paths, or lists of paths. An array of keys goes inside a list: `[['a', 'b']]`.
 * @throws A `PathError`: `UNSAFE_PATH` if a path leads to a prototype, `INVALID_VALUE` if it goes
 * through what cannot be copied, such as a `Map` or a `URL`.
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
