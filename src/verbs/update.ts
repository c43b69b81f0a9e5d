import type { PathInput } from '../../types/core/path/keys';
import type { PathWith } from '../../types/core/read/checked-path';
import type { Seed, Written } from '../../types/core/write/build';
import type { Writable } from '../../types/core/write/permitted';
import type { Updater } from '../../types/core/write/update';
import { checkFunction } from '../core/path/arguments';
import { guardedKeys, readData } from '../core/write/guard';
import { write } from '../core/write/write';

/**
 * Replaces the value at a path, in place, with the result of `updater`. Returns the object.
 *
 * For React state, or wherever you need a changed copy, import `update` from `keytrail/immutable`.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @param updater Gets the current value, or `undefined` if there is none, and returns the new one.
 * @throws A `PathError`: `UNSAFE_PATH` if the path leads to a prototype, `INVALID_VALUE` if the
 * object is frozen, `INDEX_TOO_LARGE` for an index far past the end of an array.
 * @example
 * update(stats, 'visits.today', (count) => (count ?? 0) + 1);
 */
export function update<T, const P extends PathInput, Value>(
  object: T,
  path: PathWith<T, P, Writable<T, P>>,
  updater: Updater<T, P> & Seed<(current: never) => Value, unknown, P>,
): Written<T, P, Value>;
export function update(
  object: unknown,
  path: PathInput,
  updater: (current: unknown) => unknown,
): unknown {
  const keys = guardedKeys(path, object);
  checkFunction(updater, 'updater', path);
  // Two walks, since the updater may itself change the parents.
  write(object, keys, updater(readData(object, keys, path)), path);
  return object;
}
