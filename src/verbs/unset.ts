import type { PathParameter } from '../../types/checked-path';
import type { PathInput } from '../../types/keys';
import type { Removable, Writable } from '../../types/set-value';
import { erase } from '../core/erase';
import { guardedKeys } from '../core/guard';

/**
 * Deletes the property at a path, in place. Returns `false` only if it is there and cannot be deleted.
 *
 * @example
 * unset(user, 'session.token'); // true
 */
export function unset<T, const P extends PathInput>(
  object: T,
  path: PathParameter<T, P>['path'] & Writable<T, P> & Removable<T, P>,
): boolean;
export function unset(object: unknown, path: PathInput): boolean {
  return erase(object, guardedKeys(path, object), path);
}
