import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { Once } from '../../types/compiler/inference';
import type { ElementOf, List } from '../../types/core/value/elements';
import { listOf } from '../core/value/elements';
import { ascending } from './ascending';
import { callbackOf } from './callback';

/**
 * The lowest index at which `value` can be inserted into a list that is sorted by the iteratee.
 *
 * @example
 * sortedIndexBy([{ at: 1 }, { at: 5 }], { at: 5 }, 'at'); // 1
 */
export function sortedIndexBy<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  value: Once<By, ElementOf<Items>>,
  iteratee?: Iteratee<ElementOf<Items>, By>,
): number;
export function sortedIndexBy(list: List, value: unknown, by?: IterateeInput): number {
  return search(listOf(list), value, by, false);
}

/**
 * The highest index at which `value` can be inserted into a list that is sorted by the iteratee.
 *
 * @example
 * sortedLastIndexBy([{ at: 1 }, { at: 5 }], { at: 5 }, 'at'); // 2
 */
export function sortedLastIndexBy<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  value: Once<By, ElementOf<Items>>,
  iteratee?: Iteratee<ElementOf<Items>, By>,
): number;
export function sortedLastIndexBy(list: List, value: unknown, by?: IterateeInput): number {
  return search(listOf(list), value, by, true);
}

function search(
  elements: readonly unknown[],
  value: unknown,
  by: IterateeInput,
  afterTies: boolean,
): number {
  if (elements.length === 0) return 0;
  const read = callbackOf(by);
  const wanted = read(value);
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const order = ascending(read(elements[middle]), wanted);
    if (order < 0 || (afterTies && order === 0)) low = middle + 1;
    else high = middle;
  }
  return low;
}
