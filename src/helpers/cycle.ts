import type { List } from '../../types/core/value/elements';
import { toArray, toLength } from './arguments';

/**
 * Goes round a list until it has `size` elements. An empty list gives none.
 *
 * @example
 * cycle(5, [1, 2, 3]); // [1, 2, 3, 1, 2]
 */
export function cycle<Element>(size: number, list: List<Element>): Element[] {
  const length = toLength(size, 'cycle');
  const elements = toArray(list);
  if (elements.length === 0) return [];
  return Array.from({ length }, (_, at) => elements[at % elements.length]);
}

/**
 * Deals the elements into `count` arrays, one to each in turn.
 *
 * @example
 * cyclic([1, 2, 3, 4, 5], 2); // [[1, 3, 5], [2, 4]]
 */
export function cyclic<Element>(list: List<Element>, count: number): Element[][] {
  const hands = Array.from({ length: toLength(count, 'cyclic') }, (): Element[] => []);
  if (hands.length === 0) return hands;
  for (const [at, element] of toArray(list).entries()) hands[at % hands.length].push(element);
  return hands;
}
