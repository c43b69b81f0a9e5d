import type { Exact } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { CheckedPath } from '../../types/core/read/checked-path';
import type { LikeValueAt, ValueAt } from '../../types/core/read/get';
import type { WithDefault } from '../../types/core/value/defined';
import { keysToRead } from '../core/path/keys';
import { read } from '../core/read/read';

/**
 * Reads the value at a path, or `undefined` if any part of the path is missing.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @example
 * get({ homes: [{ city: 'Oslo' }] }, 'homes[0].city'); // 'Oslo'
 */
export function get<T, const P extends PathInput>(
  object: T,
  path: CheckedPath<T, P>,
): ValueAt<T, P>;
/**
 * Reads the value at a path, with a default in the place of `undefined`. `null` is kept.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @param fallback Returned where the path reads `undefined`.
 * @example
 * get(config, 'server.port', 8080);
 */
export function get<T, const P extends PathInput, Fallback extends Exact>(
  object: T,
  path: CheckedPath<T, P>,
  fallback: Fallback | LikeValueAt<T, P>,
): WithDefault<ValueAt<T, P>, Fallback>;
export function get(object: unknown, path: PathInput, fallback?: unknown): unknown {
  const value = read(object, keysToRead(path, object));
  return value === undefined ? fallback : value;
}
