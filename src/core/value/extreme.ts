/**
 * The first element whose measure is the greatest by `order`, or with a `direction` of -1 the least.
 * An element whose measure is `undefined` does not count.
 */
export function extremeOf(
  elements: readonly unknown[],
  measureOf: (element: unknown) => unknown,
  order: (left: unknown, right: unknown) => number,
  direction: 1 | -1,
): unknown {
  let winner: unknown;
  let best: unknown;
  for (let at = 0, { length } = elements; at < length; at++) {
    const element = elements[at];
    const measure = measureOf(element);
    if (measure !== undefined && (best === undefined || order(measure, best) === direction)) {
      winner = element;
      best = measure;
    }
  }
  return winner;
}
