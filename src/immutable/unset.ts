import type { PathInput } from '../../types/core/path/keys';
import type { PathWith } from '../../types/core/read/checked-path';
import type { Removable, Rewritten } from '../../types/core/write/write';
import { copyErase } from '../core/write/copying';
import { keysToDelete } from '../core/write/guard';

/**
 * Returns a copy without the property at the path. In an array it leaves a hole.
 *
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
