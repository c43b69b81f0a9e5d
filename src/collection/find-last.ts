import type { Kept } from '../../types/collection/filter';
import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { Collection, ElementOf, Place } from '../../types/core/value/elements';
import { findLastIndex } from './find';
import { scan } from './scan';

/**
 * The last element that passes the predicate, or `undefined`.
 *
 * @example
 * findLast(builds, 'result.passed');
 */
export function findLast<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
  fromIndex?: number,
): Kept<ElementOf<Items>, By> | undefined;
export function findLast(collection: Collection, by?: IterateeInput, fromIndex?: number): unknown {
  const [elements, resultAt] = scan(collection, by);
  const found = findLastIndex(elements, (_, at) => resultAt(at), fromIndex);
  return found < 0 ? undefined : elements[found];
}
