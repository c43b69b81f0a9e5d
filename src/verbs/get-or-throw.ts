import type { PathInput } from '../../types/core/path/keys';
import type { CheckedPath } from '../../types/core/read/checked-path';
import type { ValueAt } from '../../types/core/read/get';
import type { Defined } from '../../types/core/value/defined';
import { keysOf } from '../core/path/keys';
import { missing } from '../core/read/missing';
import { read } from '../core/read/read';

/**
 * Reads the value at a path, and throws if it is `undefined`. `null` is returned.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @throws A `PathError` with the code `MISSING`, which says where the path stopped.
 * @example
 * getOrThrow(payload, 'repository.owner.login'); // string
 */
export function getOrThrow<T, const P extends PathInput>(
  object: T,
  path: CheckedPath<T, P>,
): Defined<ValueAt<T, P>>;
export function getOrThrow(object: unknown, path: PathInput): unknown {
  const keys = keysOf(path, object);
  const value = read(object, keys);
  if (value === undefined) throw missing(object, keys, path);
  return value;
}
