import type { Collection, List } from '../../types/collection/element';
import type { IterateeInput } from '../../types/collection/iteratee';
import { callbackOf } from './callback';

/** The elements of a collection, and what an iteratee gives for the one at a position. */
export type Scan = [elements: readonly unknown[], resultAt: (at: number) => unknown];

/** Prepares a walk in which a callback also gets the index or key, and the collection. */
export function scan(collection: Collection, by: IterateeInput): Scan {
  const elements = elementsOf(collection);
  const keys = isIterable(collection) ? undefined : Object.keys(collection ?? {});
  const callback = callbackOf(by);
  return [elements, (at) => callback(elements[at], keys ? keys[at] : at, collection)];
}

/** `scan` for the functions of lists. */
export function scanList(list: List, by: IterateeInput): Scan {
  return scan(isIterable(list) ? list : [], by);
}

/** The elements of a list or the values of an object. It may be the input: never change it. */
export function elementsOf(collection: Collection): readonly unknown[] {
  if (Array.isArray(collection)) return collection;
  return isIterable(collection) ? [...collection] : Object.values(collection ?? {});
}

/** `elementsOf` for the functions of lists. As in lodash, anything else is empty. */
export function listOf(list: List): readonly unknown[] {
  return isIterable(list) ? elementsOf(list) : [];
}

/** A `length` does not make a list, or a key from the data could turn an object into one. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return Symbol.iterator in Object(value);
}
