/** The elements of a list or the values of an object. It may be the input: never change it. */
export function elementsOf(collection: unknown): readonly unknown[] {
  if (Array.isArray(collection)) return collection;
  return isIterable(collection) ? [...collection] : Object.values(collection ?? {});
}

/** `elementsOf` for the functions of lists. As in lodash, anything else is empty. */
export function listOf(list: unknown): readonly unknown[] {
  return isIterable(list) ? elementsOf(list) : [];
}

/** A `length` does not make a list, or a key from the data could turn an object into one. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return Symbol.iterator in Object(value);
}
