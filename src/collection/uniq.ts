import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { ElementOf, List } from '../../types/core/value/elements';
import { listOf } from '../core/value/elements';
import { callbackOf } from './callback';
import { distinct } from './distinct';

/**
 * Lists the first element for each value that the iteratee gives.
 *
 * @example
 * uniqBy(repos, 'owner.id');
 */
export function uniqBy<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  iteratee?: Iteratee<ElementOf<Items>, By>,
): ElementOf<Items>[];
export function uniqBy(list: List, by?: IterateeInput): unknown {
  return distinct(listOf(list), callbackOf(by));
}

/**
 * Lists the elements that equal none of those kept before them. It compares every pair.
 *
 * @example
 * uniqWith(points, (one, other) => one.x === other.x);
 */
export function uniqWith<Items extends List>(
  list: Items,
  isSame?: NoInfer<(element: ElementOf<Items>, kept: ElementOf<Items>) => unknown>,
): ElementOf<Items>[];
export function uniqWith(
  list: List,
  isSame?: (element: unknown, kept: unknown) => unknown,
): unknown[] {
  if (typeof isSame !== 'function') return uniqBy(list);
  const kept: unknown[] = [];
  const elements = listOf(list);
  for (let at = 0, { length } = elements; at < length; at++) {
    const element = elements[at];
    if (!kept.some((other) => isSame(element, other))) kept.push(element);
  }
  return kept;
}
