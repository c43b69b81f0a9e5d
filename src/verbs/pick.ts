import type {
  AsGiven,
  CheckedPaths,
  IfPaths,
  PathArguments,
} from '../../types/core/read/checked-list';
import type { Picked } from '../../types/core/write/pick';
import { pickPaths } from '../core/write/pick';

/**
 * Builds an object of the given paths, leaving out those that do not exist.
 *
 * @param paths Paths, or lists of paths. An array of keys goes inside a list: `[['a', 'b']]`.
 * @throws A `PathError` with the code `UNSAFE_PATH` if a path leads to a prototype.
 * @example
 * pick({ id: 1, owner: { name: 'Ada', pin: 7 } }, 'owner.name'); // { owner: { name: 'Ada' } }
 */
export function pick<T, const Paths extends PathArguments>(
  object: T,
  ...paths: CheckedPaths<T, Paths>
): IfPaths<T, Paths, Picked<T, AsGiven<Paths>>>;
export function pick(object: unknown, ...paths: PathArguments): unknown {
  return pickPaths(object, paths, {});
}
