/**
 * Takes the elements at `indexes`, none before `start`, out of an array in one pass. Old holes
 * stay.
 */
export function closeGaps(list: unknown[], indexes: ReadonlySet<PropertyKey>, start = 0): void {
  let kept = start;
  for (let index = start; index < list.length; index++) {
    if (indexes.has(index)) continue;
    if (index in list) list[kept] = list[index];
    else delete list[kept];
    kept++;
  }
  // Mongoose records a `splice`, but no change of `length`.
  list.splice(kept);
}
