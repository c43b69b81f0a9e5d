import type { Dropped, Kept } from '../../types/collection/filter';
import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { Collection, ElementOf, Place } from '../../types/core/value/elements';
import { elementsOf } from '../core/value/elements';
import { callbackOf } from './callback';
import { scan } from './scan';
import { seekFirst, sift } from './sift';

/**
 * Lists the elements that pass the predicate.
 *
 * @example
 * filter(issues, { state: 'open' });
 */
export function filter<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): Kept<ElementOf<Items>, By>[];
export function filter(collection: Collection, by?: IterateeInput): unknown {
  return sift(scan(collection, by), true);
}

/**
 * Lists the elements that fail the predicate.
 *
 * @example
 * reject(issues, 'assignee.login');
 */
export function reject<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): Dropped<ElementOf<Items>, By>[];
export function reject(collection: Collection, by?: IterateeInput): unknown {
  return sift(scan(collection, by), false);
}

/**
 * Splits the elements into those that pass the predicate and those that fail it.
 *
 * @example
 * const [open, closed] = partition(issues, ['state', 'open']);
 */
export function partition<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  predicate?: Iteratee<ElementOf<Items>, By>,
): [passed: Kept<ElementOf<Items>, By>[], failed: Dropped<ElementOf<Items>, By>[]];
export function partition(collection: Collection, by?: IterateeInput): unknown {
  const passes = callbackOf(by);
  const passed: unknown[] = [];
  const failed: unknown[] = [];
  const elements = elementsOf(collection);
  for (let at = 0, { length } = elements; at < length; at++) {
    const element = elements[at];
    (passes(element) ? passed : failed).push(element);
  }
  return [passed, failed];
}

/**
 * Whether all elements pass the predicate, which they do if there are none.
 *
 * @example
 * every(repos, 'owner.verified');
 */
export function every<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): boolean;
export function every(collection: Collection, by?: IterateeInput): boolean {
  return seekFirst(collection, by, false)[0] < 0;
}

/**
 * Whether any element passes the predicate.
 *
 * @example
 * some(repos, ['owner.login', 'ada']);
 */
export function some<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): boolean;
export function some(collection: Collection, by?: IterateeInput): boolean {
  return seekFirst(collection, by, true)[0] >= 0;
}
