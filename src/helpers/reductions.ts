import type { List } from '../../types/core/value/elements';
import { checkCallable, toArray } from './arguments';

/**
 * Like `reduce`, but lists the total after each element. The first element is the first total.
 *
 * @example
 * reductions([1, 2, 3], (sum, n) => sum + n); // [1, 3, 6]
 */
export function reductions<Element>(
  list: List<Element>,
  reducer: (total: Element, element: Element, index: number) => Element,
): Element[];
/**
 * Like `reduce` with a seed, but lists the total after each element.
 *
 * @example
 * reductions([1, 2, 3], (sum, n) => sum + n, 10); // [11, 13, 16]
 */
export function reductions<Element, Total>(
  list: List<Element>,
  reducer: (total: Total, element: Element, index: number) => Total,
  seed: Total,
): Total[];
export function reductions(
  list: List,
  reducer: (total: unknown, element: unknown, index: number) => unknown,
  ...seed: unknown[]
): unknown[] {
  checkCallable(reducer, 'reductions');
  let [total] = seed;
  return toArray(list).map((element, at) => {
    total = at === 0 && seed.length === 0 ? element : reducer(total, element, at);
    return total;
  });
}
