import type { PathInput } from '../../types/core/path/keys';
import type { PerMatch } from '../../types/core/selector/per-match';
import type { PathOf } from '../../types/ops/paths';
import type { Reading } from '../../types/ops/results';
import { hasProperties, kindOf } from '../core/value/kind';
import { type Kind, OBJECT } from './shared/kinds';
import { askEach, readEach } from './shared/read-each';

/**
 * Returns the length of a string or an array, the size of a map or a set, or the number of keys of
 * an object.
 *
 * @example
 * getLength({ tags: ['a', 'b'] }, 'tags'); // 2
 */
export function getLength<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'sized'>,
): Reading<T, P, number>;
export function getLength(object: unknown, path: PathInput): unknown {
  return readEach(object, path, SIZED, sizeOf);
}

/**
 * Returns the number of own enumerable string keys of an object.
 *
 * @example
 * countProperties({ user: { id: 1, name: 'Ada' } }, 'user'); // 2
 */
export function countProperties<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'object'>,
): Reading<T, P, number>;
export function countProperties(object: unknown, path: PathInput): unknown {
  return readEach(object, path, OBJECT, (value) => Object.keys(value).length);
}

/**
 * Whether a value is missing, `null`, or of length 0 as `getLength` counts. No number, boolean or error is
 * empty.
 *
 * @example
 * isEmpty({ tags: [] }, 'tags'); // true
 */
export function isEmpty<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function isEmpty(object: unknown, path: PathInput): unknown {
  return askEach(
    object,
    path,
    (value) => value == null || (sizeOf(value) === 0 && kindOf(value) !== 'Error'),
  );
}

const SIZED: Kind<unknown> = {
  name: 'a string, an array, a map, a set or an object of properties',
  includes: (value): value is unknown => sizeOf(value) !== undefined,
};

function sizeOf(value: unknown): unknown {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  if (/^(Map|Set)$/.test(kindOf(value))) return Object(value).size;
  if (ArrayBuffer.isView(value) && 'length' in value) return value.length;
  return hasProperties(value) ? Object.keys(value).length : undefined;
}
