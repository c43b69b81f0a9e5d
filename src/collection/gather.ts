import type { Collection } from '../../types/collection/element';
import type { IterateeInput } from '../../types/collection/iteratee';
import { callbackOf } from './callback';
import { elementsOf } from './elements';

/** Builds a plain object from keys that come from the data. `add` files one element under its key. */
export function gather<Entry>(
  collection: Collection,
  by: IterateeInput,
  add: (entries: Partial<Record<PropertyKey, Entry>>, key: PropertyKey, element: unknown) => void,
): object {
  const keyOf = callbackOf(by);
  // While it has no prototype, `__proto__` and `toString` are keys like any other, with no test for each element.
  const entries = Object.create(null);
  const elements = elementsOf(collection);
  for (let at = 0, { length } = elements; at < length; at++) {
    const element = elements[at];
    // The engine turns any value into a key.
    add(entries, keyOf(element) as PropertyKey, element);
  }
  return Object.setPrototypeOf(entries, Object.prototype);
}
