import type { PathInput } from '../../types/core/path/keys';
import type { PathWith } from '../../types/core/read/checked-path';
import type { Removable, Writable } from '../../types/core/write/permitted';
import { erase } from '../core/write/erase';
import { keysToDelete } from '../core/write/guard';

/**
 * Deletes the property at a path, in place. Returns `false` only if it is there and cannot be deleted.
 *
 * For React state, or wherever you need a changed copy, import `unset` from `keytrail/immutable`.
 *
 * @param path Must lead to an optional property, or an entry of an array or a dictionary. In an
 * array it leaves a hole.
 * @throws A `PathError` with the code `UNSAFE_PATH` if the path leads to a prototype.
 * @example
 * unset(user, 'session.token'); // true
 */
export function unset<T, const P extends PathInput>(
  object: T,
  path: PathWith<T, P, Writable<T, P, false> & Removable<T, P>>,
): boolean;
export function unset(object: unknown, path: PathInput): boolean {
  return erase(object, keysToDelete(path, object), path);
}
