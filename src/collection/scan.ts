import type { IterateeInput } from '../../types/collection/iteratee';
import type { Collection, List } from '../../types/core/value/elements';
import { elementsOf, isIterable } from '../core/value/elements';
import { callbackOf } from './callback';

/** The elements of a collection, and what an iteratee gives for the one at a position. */
export type ElementResults = [elements: readonly unknown[], resultAt: (at: number) => unknown];

/** Prepares a walk in which a callback also gets the index or key, and the collection. */
export function scan(collection: Collection, by: IterateeInput): ElementResults {
  const elements = elementsOf(collection);
  const keys = isIterable(collection) ? undefined : Object.keys(collection ?? {});
  const callback = callbackOf(by);
  return [elements, (at) => callback(elements[at], keys ? keys[at] : at, collection)];
}

/** `scan` for the functions of lists. */
export function scanList(list: List, by: IterateeInput): ElementResults {
  return scan(isIterable(list) ? list : [], by);
}
