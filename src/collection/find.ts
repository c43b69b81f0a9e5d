import type { Kept } from '../../types/collection/filter';
import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { Collection, ElementOf, List, Place } from '../../types/core/value/elements';
import { isIterable } from '../core/value/elements';
import { scanList } from './scan';
import { seek, seekFirst } from './sift';

/**
 * The first element that passes the predicate, or `undefined`.
 *
 * @example
 * find(repos, { owner: { login: 'ada' } });
 */
export function find<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
  fromIndex?: number,
): Kept<ElementOf<Items>, By> | undefined;
export function find(collection: Collection, by?: IterateeInput, fromIndex = 0): unknown {
  return seekFirst(collection, by, true, Math.trunc(fromIndex) || 0)[1];
}

/**
 * The index of the first element that passes the predicate, or -1.
 *
 * @example
 * findIndex(repos, ['owner.login', 'ada']);
 */
export function findIndex<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
  fromIndex?: number,
): number;
export function findIndex(list: List, by?: IterateeInput, fromIndex = 0): number {
  return seekFirst(isIterable(list) ? list : [], by, true, Math.trunc(fromIndex) || 0)[0];
}

/**
 * The index of the last element that passes the predicate, or -1.
 *
 * @example
 * findLastIndex(builds, 'result.passed');
 */
export function findLastIndex<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
  fromIndex?: number,
): number;
export function findLastIndex(list: List, by?: IterateeInput, fromIndex = -1): number {
  const walk = scanList(list, by);
  const { length } = walk[0];
  return seek(walk, true, Math.min(positionOf(fromIndex, length), length - 1), -1);
}

/** A negative index counts from the end. */
function positionOf(index: number, length: number): number {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? Math.max(length + whole, 0) : whole;
}
