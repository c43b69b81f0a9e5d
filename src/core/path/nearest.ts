/** The name that `written` is most likely a slip for, if it has no more slips than are `allowed`. */
export function nearest(
  written: string,
  names: string[],
  allowed = likelySlips(written),
): string | undefined {
  let best: string | undefined;
  let fewest = allowed + 1;
  for (const name of names) {
    if (Math.abs(name.length - written.length) >= fewest) continue;
    const count = slips(written.toLowerCase(), name.toLowerCase());
    if (count < fewest) [best, fewest] = [name, count];
  }
  return best;
}

/** At most one slip in four letters, or just one. */
function likelySlips(written: string): number {
  // Any two names of one letter are one slip apart, and so are neighbouring indexes.
  return written.length < 2 || /^\d+$/.test(written) ? 0 : Math.max(1, written.length >> 2);
}

/** The edit distance, in which a swap of two neighbours counts once. */
function slips(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= one.length; row++) {
    rows.push([row]);
    for (let column = 1; column <= other.length; column++) {
      const isSwap =
        row > 1 && one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      rows[row][column] = Math.min(
        rows[row - 1][column] + 1,
        rows[row][column - 1] + 1,
        rows[row - 1][column - 1] + (one[row - 1] === other[column - 1] ? 0 : 1),
        isSwap ? rows[row - 2][column - 2] + 1 : Number.POSITIVE_INFINITY,
      );
    }
  }
  return rows[one.length][other.length];
}
