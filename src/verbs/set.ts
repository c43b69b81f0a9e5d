import type { PathInput } from '../../types/core/path/keys';
import type { PathWith } from '../../types/core/read/checked-path';
import type { Seed, Written } from '../../types/core/write/build';
import type { NewValue } from '../../types/core/write/new-value';
import type { Writable } from '../../types/core/write/permitted';
import { guardedKeys } from '../core/write/guard';
import { write } from '../core/write/write';

/**
 * Writes a value at a path, in place, creating missing parents. Returns the object.
 *
 * For React state, or wherever you need a changed copy, import `set` from `keytrail/immutable`.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @param value Must fit the type at the path.
 * @throws A `PathError`: `UNSAFE_PATH` if the path leads to a prototype, `INVALID_VALUE` if the
 * object is frozen, `INDEX_TOO_LARGE` for an index far past the end of an array.
 * @example
 * set({}, 'a[0].b', 1); // { a: [{ b: 1 }] }
 */
export function set<T, const P extends PathInput, Value>(
  object: T,
  path: PathWith<T, P, Writable<T, P>>,
  value: Seed<Value, NewValue<T, P>>,
): Written<T, P, Value>;
export function set(object: unknown, path: PathInput, value: unknown): unknown {
  write(object, guardedKeys(path, object), value, path);
  return object;
}
