import type { PathInput } from '../../types/core/path/keys';
import type { At } from '../../types/core/read/at';
import type { CheckedPaths, PathArguments } from '../../types/core/read/checked-list';
import { pathsIn } from '../core/path/arguments';
import { get } from './get';

/**
 * Reads several paths into a tuple.
 *
 * @param paths Paths, or lists of paths. An array of keys goes inside a list: `[['a', 'b']]`.
 * @example
 * at({ id: 1, tags: ['a'] }, 'id', 'tags[0]'); // [1, 'a']
 */
export function at<T, const Paths extends PathArguments>(
  object: T,
  ...paths: CheckedPaths<T, Paths>
): At<T, Paths>;
export function at(object: unknown, ...paths: PathArguments): unknown[] {
  return pathsIn<PathInput>(paths).map((path) => get(object, path));
}
