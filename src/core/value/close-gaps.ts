/**
 * Takes the elements at `indexes`, none before `start`, out of an array in one pass. Old holes
 * stay.
 */
export function closeGaps(list: unknown[], indexes: ReadonlySet<PropertyKey>, start = 0): void {
  let kept = start;
  for (let index = start; index < list.length; index++)
    if (!indexes.has(index)) copyElement(list, kept++, list, index);
  // Mongoose records a `splice`, but no change of `length`.
  list.splice(kept);
}

/** Copies one element, or a hole, as the methods of arrays do. */
export function copyElement(list: unknown[], index: number, source: unknown[], from: number): void {
  if (from in source) list[index] = source[from];
  else delete list[index];
}
