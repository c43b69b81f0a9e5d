import type { IterateeInput, Yield } from '../../types/collection/iteratee';
import type { Numeric, NumericIteratee, Sum } from '../../types/collection/sum';
import type { ElementOf, List } from '../../types/core/value/elements';
import { listOf } from '../core/value/elements';
import { callbackOf } from './callback';

/**
 * Adds up the numbers that the iteratee gives, leaving out `undefined`.
 *
 * @example
 * sumBy(repos, 'stats.stars'); // number
 */
export function sumBy<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  iteratee: NumericIteratee<ElementOf<Items>, By>,
): Sum<Yield<ElementOf<Items>, By>>;
export function sumBy<Items extends List<Numeric>>(list: Items): Sum<ElementOf<Items>>;
export function sumBy(list: List, by?: IterateeInput): unknown {
  const elements = listOf(list);
  return elements.length > 0 ? total(elements, by) : 0;
}

/**
 * The sum of the numbers that the iteratee gives, divided by the number of all elements.
 *
 * @example
 * meanBy(repos, 'stats.stars'); // NaN if there are no repos
 */
export function meanBy<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  iteratee: NumericIteratee<ElementOf<Items>, By>,
): number;
export function meanBy(list: List<Numeric>): number;
export function meanBy(list: List, by?: IterateeInput): number {
  const elements = listOf(list);
  return Number(total(elements, by)) / elements.length;
}

function total(elements: readonly unknown[], by: IterateeInput): number | undefined {
  const read = callbackOf(by);
  let sum: number | undefined;
  for (let at = 0, { length } = elements; at < length; at++) {
    const element = elements[at];

    // The public signatures take only iteratees that give numbers.
    const value = read(element) as number | undefined;
    if (value !== undefined) sum = sum === undefined ? value : sum + value;
  }
  return sum;
}
