import type { PathInput } from '../../types/core/path/keys';
import type { PerMatch } from '../../types/core/selector/per-match';
import type { PathOf } from '../../types/ops/paths';
import type { Reading } from '../../types/ops/results';
import type { Kind } from './shared/kinds';
import { askEach, readEach } from './shared/read-each';

/**
 * Returns the whole part of a number, or of the number that a string starts with, or `NaN`.
 *
 * @example
 * toInt({ width: '12.7px' }, 'width'); // 12
 */
export function toInt<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'scalar'>,
): Reading<T, P, number>;
export function toInt(object: unknown, path: PathInput): unknown {
  // Adding 0 turns the -0 of a small negative number into 0.
  return readEach(object, path, SCALAR, (value) => Math.trunc(floatOf(value)) + 0);
}

/**
 * Returns a value as a number: for a string, the number that it starts with, or `NaN`.
 *
 * @example
 * toFloat({ width: '12.7px' }, 'width'); // 12.7
 */
export function toFloat<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'scalar'>,
): Reading<T, P, number>;
export function toFloat(object: unknown, path: PathInput): unknown {
  return readEach(object, path, SCALAR, floatOf);
}

/**
 * Returns whether a value is truthy, except that blank text, `'false'` and `'0'` are false.
 *
 * @example
 * toBoolean({ DEBUG: 'false' }, 'DEBUG'); // false
 */
export function toBoolean<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, boolean>;
export function toBoolean(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) =>
    typeof value === 'string' ? !/^(false|0|)$/i.test(value.trim()) : Boolean(value),
  );
}

const SCALAR: Kind<unknown> = {
  name: 'a string, a number or a boolean',
  includes: (value): value is unknown =>
    ['string', 'number', 'bigint', 'boolean'].includes(typeof value),
};

function floatOf(value: unknown): number {
  return typeof value === 'string' ? Number.parseFloat(value) : Number(value);
}
