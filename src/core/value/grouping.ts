/** Files one element under its key. */
export type Add<Entry, Element = unknown> = (
  entries: Partial<Record<PropertyKey, Entry>>,
  key: PropertyKey,
  element: Element,
) => void;

/** Builds a plain object from keys that come from the data. */
export function fileByKey<Entry, Element>(
  elements: readonly Element[],
  keyOf: (element: Element) => unknown,
  add: Add<Entry, Element>,
): object {
  // While it has no prototype, `__proto__` and `toString` are keys like any other, with no test for each element.
  const entries = Object.create(null);
  for (let at = 0, { length } = elements; at < length; at++) {
    const element = elements[at];
    // The engine turns any value into a key.
    add(entries, keyOf(element) as PropertyKey, element);
  }
  return Object.setPrototypeOf(entries, Object.prototype);
}

/** Lists the elements under their keys. */
export const addToGroup: Add<unknown[]> = (groups, key, element) => {
  const group = groups[key];
  if (group) group.push(element);
  else groups[key] = [element];
};
