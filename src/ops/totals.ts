import type { PathInput } from '../../types/core/path/keys';
import type { PathOf } from '../../types/ops/paths';
import type { Reading, Taken } from '../../types/ops/results';
import { extremeOf } from '../core/value/extreme';
import { ARRAY, isDateValue, type Kind, NUMBER } from './shared/kinds';
import { elementsOf } from './shared/matches';
import { measureOf, naturalOrder } from './shared/order';
import { readEach } from './shared/read-each';

/**
 * Adds up an array of numbers.
 *
 * @example
 * sum({ scores: [1, 2, 3] }, 'scores'); // 6
 */
export function sum<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'numbers'>,
): Reading<T, P, number>;
export function sum(object: unknown, path: PathInput): unknown {
  return readEach(object, path, ARRAY, (list, place) =>
    elementsOf(list, NUMBER, place).reduce((total, each) => total + each, 0),
  );
}

/**
 * Returns the greatest of an array of numbers, strings or dates, or `undefined` if it is empty.
 *
 * @example
 * max({ scores: [1, 3, 2] }, 'scores'); // 3
 */
export function max<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'ordered'>,
): Taken<T, P>;
export function max(object: unknown, path: PathInput): unknown {
  return extreme(object, path, 1);
}

/**
 * Returns the least of an array of numbers, strings or dates, or `undefined` if it is empty.
 *
 * @example
 * min({ scores: [2, 1, 3] }, 'scores'); // 1
 */
export function min<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'ordered'>,
): Taken<T, P>;
export function min(object: unknown, path: PathInput): unknown {
  return extreme(object, path, -1);
}

const ORDERED: Kind<unknown> = {
  name: 'a number, a string or a date',
  includes: (value): value is unknown =>
    ['number', 'bigint', 'string'].includes(typeof value) || isDateValue(value),
};

function extreme(object: unknown, path: PathInput, direction: 1 | -1): unknown {
  return readEach(object, path, ARRAY, (list, place) =>
    extremeOf(elementsOf(list, ORDERED, place), measureOf, naturalOrder, direction),
  );
}
