import type { IterateeInput } from '../../types/collection/iteratee';
import type { OrLater } from '../../types/core/read/bind-path';
import type { Reader } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Lists the elements under the keys that the iteratee gives.
 *
 * @example
 * pipe(issues, groupBy('state'));
 */
export function groupBy<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, Reader<T, By>>,
): Step<'groupBy', [By], T>;
export function groupBy(...args: unknown[]): unknown {
  return dataLast(collection.groupBy, args);
}

/**
 * Counts the elements under the keys that the iteratee gives.
 *
 * @example
 * pipe(issues, countBy('state'));
 */
export function countBy<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, Reader<T, By>>,
): Step<'countBy', [By], T>;
export function countBy(...args: unknown[]): unknown {
  return dataLast(collection.countBy, args);
}

/**
 * Stores each element under the key that the iteratee gives. The last one with a key wins.
 *
 * @example
 * pipe(repos, keyBy('owner.login'));
 */
export function keyBy<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, Reader<T, By>>,
): Step<'keyBy', [By], T>;
export function keyBy(...args: unknown[]): unknown {
  return dataLast(collection.keyBy, args);
}
