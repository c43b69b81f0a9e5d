import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { ElementOf, List } from '../../types/core/value/elements';
import { listOf } from '../core/value/elements';
import { extremeOf } from '../core/value/extreme';
import { ascending, rankOf } from './ascending';
import { callbackOf } from './callback';

/**
 * The first element with the greatest value, or `undefined`. Missing values and `NaN` do not count.
 *
 * @example
 * maxBy(repos, 'stats.stars');
 */
export function maxBy<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  iteratee?: Iteratee<ElementOf<Items>, By>,
): ElementOf<Items> | undefined;
export function maxBy(list: List, by?: IterateeInput): unknown {
  return extreme(list, by, 1);
}

/**
 * The first element with the least value, or `undefined`. Missing values and `NaN` do not count.
 *
 * @example
 * minBy(repos, 'stats.stars');
 */
export function minBy<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  iteratee?: Iteratee<ElementOf<Items>, By>,
): ElementOf<Items> | undefined;
export function minBy(list: List, by?: IterateeInput): unknown {
  return extreme(list, by, -1);
}

function extreme(list: List, by: IterateeInput, direction: 1 | -1): unknown {
  const read = callbackOf(by);
  function measureOf(element: unknown): unknown {
    const value = read(element);
    return rankOf(value) === 0 ? value : undefined;
  }
  return extremeOf(listOf(list), measureOf, ascending, direction);
}
