import type { IterateeInput } from '../../types/collection/iteratee';
import type { NumericIteratee } from '../../types/collection/sum';
import type { OrLater } from '../../types/core/read/bind-path';
import type { ElementOf } from '../../types/core/value/elements';
import type { Reader } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Adds up the numbers that the iteratee gives, leaving out `undefined`.
 *
 * @example
 * pipe(repos, sumBy('stats.stars'));
 */
export function sumBy<T, const By extends IterateeInput = never>(
  iteratee: OrLater<T, By, NumericIteratee<ElementOf<T>, By>>,
): Step<'sumBy', [By], T>;
export function sumBy<T>(): Step<'sum', [], T>;
export function sumBy(...args: unknown[]): unknown {
  return dataLast(collection.sumBy, args);
}

/**
 * The sum of the numbers that the iteratee gives, divided by the number of all elements.
 *
 * @example
 * pipe(repos, meanBy('stats.stars'));
 */
export function meanBy<T, const By extends IterateeInput = never>(
  iteratee: OrLater<T, By, NumericIteratee<ElementOf<T>, By>>,
): Step<'meanBy', [By], T>;
export function meanBy<T>(): Step<'mean', [], T>;
export function meanBy(...args: unknown[]): unknown {
  return dataLast(collection.meanBy, args);
}

/**
 * The first element with the greatest value, or `undefined`. Missing values and `NaN` do not count.
 *
 * @example
 * pipe(repos, maxBy('stats.stars'));
 */
export function maxBy<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, Reader<T, By>>,
): Step<'maxBy', [By], T>;
export function maxBy(...args: unknown[]): unknown {
  return dataLast(collection.maxBy, args);
}

/**
 * The first element with the least value, or `undefined`. Missing values and `NaN` do not count.
 *
 * @example
 * pipe(repos, minBy('stats.stars'));
 */
export function minBy<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, Reader<T, By>>,
): Step<'minBy', [By], T>;
export function minBy(...args: unknown[]): unknown {
  return dataLast(collection.minBy, args);
}
