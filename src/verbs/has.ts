import type { PathInput } from '../../types/core/path/keys';
import type { CheckedPath } from '../../types/core/read/checked-path';
import type { Narrowed } from '../../types/core/read/exists';
import { keysOf } from '../core/path/keys';
import { exists, isIn } from '../core/read/exists';
import { holdsValue } from '../core/read/holds-value';
import { hasOwn } from '../core/value/container';

/**
 * Whether a path exists through own properties, even if it holds `undefined`. Narrows like `in`.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @example
 * if (has(car, 'trailer.axles')) car.trailer.axles; // number
 */
export function has<T, const P extends PathInput>(
  object: T,
  path: CheckedPath<T, P>,
): object is Narrowed<T, P, 'own'>;
export function has(object: unknown, path: PathInput): boolean {
  return exists(object, keysOf(path, object), hasOwn);
}

/**
 * Like `has`, but inherited properties count too.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @example
 * hasIn({ tags: new Set() }, 'tags.size'); // true
 */
export function hasIn<T, const P extends PathInput>(
  object: T,
  path: CheckedPath<T, P>,
): object is Narrowed<T, P, 'in'>;
export function hasIn(object: unknown, path: PathInput): boolean {
  return exists(object, keysOf(path, object), isIn);
}

/**
 * Whether a path holds a value other than `null` and `undefined`. Inherited methods do not count.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @example
 * if (hasValue(issue, 'assignee.login')) issue.assignee.login; // string
 */
export function hasValue<T, const P extends PathInput>(
  object: T,
  path: CheckedPath<T, P>,
): object is Narrowed<T, P, 'value'>;
export function hasValue(object: unknown, path: PathInput): boolean {
  return holdsValue(object, path);
}
