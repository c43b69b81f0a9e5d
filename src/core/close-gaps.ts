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
  list.length = kept;
}

/** Where `closeGaps` may start. Not `Math.min(...indexes)`, which overflows the stack on a long list. */
export function lowestOf(indexes: ReadonlySet<number>): number {
  return [...indexes].reduce((lowest, index) => Math.min(lowest, index));
}
