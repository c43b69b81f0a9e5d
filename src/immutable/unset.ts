import type { PathInput } from '../../types/core/path/keys';
import type { PathWith } from '../../types/core/read/checked-path';
import type { Removable } from '../../types/core/write/permitted';
import type { Rewritten } from '../../types/core/write/rewritten';
import { copyErase } from '../core/write/copying';
import { keysToDelete } from '../core/write/guard';

/**
 * Returns a copy without the property at the path. In an array it leaves a hole.
 *
 * This is the one for React state. To change the object in place, import `unset` from `keytrail`.
 *
 * @param path Must lead to an optional property, or an entry of an array or a dictionary.
 * @throws A `PathError`: `UNSAFE_PATH` if the path leads to a prototype, `INVALID_VALUE` if it goes
 * through what cannot be copied, such as a `Map` or a `URL`.
 * @example
 * unset(user, 'session.token');
 */
export function unset<T, const P extends PathInput, Call = unknown>(
  object: T,
  path: PathWith<T, P, Removable<T, P>>,
): Rewritten<T, P, undefined, Call>;
export function unset(object: unknown, path: PathInput): unknown {
  return copyErase(object, keysToDelete(path, object), path, false);
}

/**
 * Like `unset`, but closes the gap in an array.
 *
 * @example
 * remove({ queue: ['a', 'b'] }, 'queue[0]'); // { queue: ['b'] }
 */
export function remove<T, const P extends PathInput, Call = unknown>(
  object: T,
  path: PathWith<T, P, Removable<T, P>>,
): Rewritten<T, P, undefined, Call>;
export function remove(object: unknown, path: PathInput): unknown {
  return copyErase(object, keysToDelete(path, object), path, true);
}
