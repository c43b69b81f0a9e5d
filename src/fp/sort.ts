import type { IterateeInput } from '../../types/collection/iteratee';
import type { Criteria, EachCriteria, Orders } from '../../types/collection/sort';
import type { Exact, Once } from '../../types/compiler/inference';
import type { OrLater } from '../../types/core/read/bind-path';
import type { Collection, ElementOf } from '../../types/core/value/elements';
import type { Reader } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Sorts a copy by one criterion or a list of them, each in its own direction. Ties keep their order.
 *
 * @example
 * pipe(players, orderBy(['goals', 'shots'], ['desc', 'asc']));
 */
export function orderBy<T, const By extends IterateeInput = never>(
  criteria?: OrLater<T, By, Criteria<ElementOf<T>, By>>,
  orders?: Orders,
): Step<'orderBy', [By], T>;
export function orderBy(...args: unknown[]): unknown {
  return dataLast(collection.orderBy, args);
}

/**
 * Sorts a copy in ascending order, by each criterion in turn. Ties keep their order.
 *
 * @example
 * pipe(repos, sortBy('owner.login', 'name'));
 */
export function sortBy<T, const By extends readonly unknown[] = never>(
  ...criteria: OrLater<T, By, EachCriteria<ElementOf<T>, By>>
): Step<'sortBy', [By], T>;
export function sortBy(...args: unknown[]): unknown {
  return dataLast(collection.sortBy, args);
}

/**
 * The lowest index at which `value` can be inserted into a list that is sorted by the iteratee.
 *
 * @example
 * pipe(events, sortedIndexBy(event, 'at'));
 */
export function sortedIndexBy<T, Value extends Exact, const By extends IterateeInput = never>(
  value: OrLater<T, Value, Once<By, ElementOf<T>>, By>,
  iteratee?: OrLater<T, By, Reader<T, By>>,
): Step<'sortedIndexBy', [Value, By], T>;
export function sortedIndexBy(...args: unknown[]): unknown {
  return dataLast(collection.sortedIndexBy, args);
}

/**
 * The highest index at which `value` can be inserted into a list that is sorted by the iteratee.
 *
 * @example
 * pipe(events, sortedLastIndexBy(event, 'at'));
 */
export function sortedLastIndexBy<T, Value extends Exact, const By extends IterateeInput = never>(
  value: OrLater<T, Value, Once<By, ElementOf<T>>, By>,
  iteratee?: OrLater<T, By, Reader<T, By>>,
): Step<'sortedLastIndexBy', [Value, By], T>;
export function sortedLastIndexBy(...args: unknown[]): unknown {
  return dataLast(collection.sortedLastIndexBy, args);
}

/**
 * Lists the elements in random order. It draws on `Math.random`, which is no source of secrets.
 *
 * @example
 * pipe(cards, shuffle(), take(5));
 */
export function shuffle<Items extends Collection = never>(
  collection?: Items,
): [Items] extends [never] ? Step<'shuffle', []> : ElementOf<Items>[];
export function shuffle(...args: Collection[]): unknown {
  // With no other argument to wait for, it is also a step as it stands: `pipe(cards, shuffle)`.
  return args.length > 0 ? collection.shuffle(args[0]) : dataLast(collection.shuffle, args);
}
