import type { Spread } from '../../types/collection/flat-map';
import type { Iteratee, IterateeInput, Yield } from '../../types/collection/iteratee';
import type { Collection, ElementOf, Place } from '../../types/core/value/elements';
import { isContainer } from '../core/value/container';
import { isList } from '../core/value/kind';
import { scan } from './scan';

/**
 * Lists what the iteratee gives for each element, with the elements of an array in its place.
 *
 * @example
 * flatMap(repos, 'topics'); // string[]
 */
export function flatMap<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  iteratee?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): Spread<Yield<ElementOf<Items>, By>>[];
export function flatMap(collection: Collection, by?: IterateeInput): unknown[] {
  const [elements, resultAt] = scan(collection, by);
  const flat = [];
  // Unlike `Array.prototype.flat`, lodash takes a hole for `undefined`.
  for (const result of Array.from({ length: elements.length }, (_, at) => resultAt(at))) {
    if (isSpreadable(result)) for (let at = 0; at < result.length; at++) flat.push(result[at]);
    else flat.push(result);
  }
  return flat;
}

/** What lodash flattens: an array, `arguments`, or an object that asks for it. */
function isSpreadable(value: unknown): value is ArrayLike<unknown> {
  return isList(value) || (isContainer(value) && !!value[Symbol.isConcatSpreadable]);
}
