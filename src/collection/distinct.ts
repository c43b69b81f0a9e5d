import type { IterateeFunction } from './callback';

/** The first element for each key that `takes` accepts. Keys are compared as in a `Set`. */
export function distinct(
  elements: readonly unknown[],
  keyOf: IterateeFunction,
  takes?: (key: unknown) => boolean,
): unknown[] {
  const seen = new Set<unknown>();
  return keepByKey(
    elements,
    keyOf,
    (key) => !seen.has(key) && seen.add(key) && (takes?.(key) ?? true),
  );
}

/** The elements whose keys `takes` accepts. As in lodash and in a `Set`, -0 comes out as 0. */
export function keepByKey(
  elements: readonly unknown[],
  keyOf: IterateeFunction,
  takes: (key: unknown) => boolean,
): unknown[] {
  const kept = [];
  for (let at = 0, { length } = elements; at < length; at++) {
    const element = elements[at];
    if (takes(keyOf(element))) kept.push(element === 0 ? 0 : element);
  }
  return kept;
}
