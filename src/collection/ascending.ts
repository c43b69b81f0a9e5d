/** Compares as lodash sorts: by `<` and `>`, and last symbols, `null`, `undefined` and `NaN`. */
export function ascending(left: unknown, right: unknown): number {
  const rank = rankOf(left);
  const otherRank = rankOf(right);
  if (rank > 0 || otherRank > 0) return rank - otherRank;
  // The casts only allow the operators, which take strings, dates and all the rest as well.
  return (left as number) < (right as number) ? -1 : +((left as number) > (right as number));
}

/** Zero for a value that has an order, and else the place of its kind after those. */
export function rankOf(value: unknown): number {
  if (value == null) return value === null ? 2 : 3;
  return Number.isNaN(value) ? 4 : +(typeof value === 'symbol');
}
