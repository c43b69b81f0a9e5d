import type { PathInput } from '../../types/core/path/keys';
import type { PerMatch } from '../../types/core/selector/per-match';
import type { PathOf } from '../../types/ops/paths';
import type { TypeName } from '../../types/ops/results';
import { holdsValue } from '../core/read/holds-value';
import { isSelector } from '../core/selector/plan';
import { isDateValue } from './shared/kinds';
import { askEach } from './shared/read-each';

/**
 * Returns what `typeof` does, but `'null'` for `null` and `'array'` for an array.
 *
 * @example
 * typeOf({ tags: [] }, 'tags'); // 'array'
 */
export function typeOf<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, TypeName>;
export function typeOf(object: unknown, path: PathInput): unknown {
  return askEach(object, path, typeName);
}

/**
 * Whether a value is an array.
 *
 * @example
 * isArray({ tags: [] }, 'tags'); // true
 */
export function isArray<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function isArray(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) => Array.isArray(value));
}

/**
 * Whether a value is a number. `NaN` is one.
 *
 * @example
 * isNumber({ age: '7' }, 'age'); // false
 */
export function isNumber<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function isNumber(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) => typeof value === 'number');
}

/**
 * Whether a value is a string.
 *
 * @example
 * isString({ id: 1, name: 'Ada' }, '*'); // [false, true]
 */
export function isString<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function isString(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) => typeof value === 'string');
}

/**
 * Whether a value is an object other than an array, a function or `null`.
 *
 * @example
 * isObject({ owner: {} }, 'owner'); // true
 */
export function isObject<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function isObject(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) => typeName(value) === 'object');
}

/**
 * Whether a value is a function.
 *
 * @example
 * isFunction(options, 'hooks.onSave');
 */
export function isFunction<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function isFunction(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) => typeof value === 'function');
}

/**
 * Whether a value is a `Date`, valid or not.
 *
 * @example
 * isDate({ due: new Date() }, 'due'); // true
 */
export function isDate<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function isDate(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) => isDateValue(value));
}

/**
 * Whether a value is `null`, `undefined` or missing.
 *
 * @example
 * isNil({ owner: null }, 'owner'); // true
 */
export function isNil<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function isNil(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) => value == null);
}

/**
 * Whether there is a value other than `null` and `undefined`. Inherited methods do not count.
 *
 * @example
 * isPresent({ a: 0, b: null }, '*'); // [true, false]
 */
export function isPresent<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function isPresent(object: unknown, path: PathInput): unknown {
  return isSelector(path)
    ? askEach(object, path, (value) => value != null)
    : holdsValue(object, path);
}

function typeName(value: unknown): TypeName {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}
