/** Rows in no order, with ties, a thousand owners, and now and then no owner. */
export function makeRows(length) {
  let state = 1;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  return Array.from({ length }, (_, id) => ({
    id,
    repository: {
      owner: below(50) > 0 ? { login: `user${below(1000)}` } : null,
      stats: { stars: below(length) },
    },
  }));
}

const loginOf = (row) => row.repository.owner?.login;
const starsOf = (row) => row.repository.stats.stars;

/** Each function's arguments after the rows, and its result as plain JavaScript gives it. */
export const calls = {
  map: [['repository.owner.login'], (rows) => rows.map(loginOf)],
  groupBy: [
    ['repository.owner.login'],
    (rows) => {
      const groups = {};
      for (const row of rows) {
        groups[loginOf(row)] ??= [];
        groups[loginOf(row)].push(row);
      }
      return groups;
    },
  ],
  sumBy: [['repository.stats.stars'], (rows) => rows.reduce((sum, row) => sum + starsOf(row), 0)],
  orderBy: [
    ['repository.stats.stars', 'desc'],
    (rows) => rows.toSorted((one, other) => starsOf(other) - starsOf(one)),
  ],
};
