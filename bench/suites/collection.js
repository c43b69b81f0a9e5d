import assert from 'node:assert/strict';
import { FLOOR } from '../compare.js';
import { require } from '../payloads.js';

export const title = 'Collections by a deep path, for each row';

const ROWS = 100_000;

/** Rows in no order, with ties, a thousand owners, and now and then no owner. */
function makeRows(length) {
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
const calls = {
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

function workload(name, length, peers) {
  const [args, expected] = calls[name];
  return {
    name: `\`${name}\`, ${length.toLocaleString('en')} rows`,
    libraries: { keytrail: async () => (await import('keytrail/collection'))[name], ...peers },
    prepare(verb) {
      const rows = makeRows(length);
      const run = () => verb(rows, ...args);
      return { operations: length, run, verify: () => assert.deepEqual(run(), expected(rows)) };
    },
  };
}

const peersOf = (name) => ({
  lodash: () => require('lodash')[name],
  'es-toolkit': async () => (await import('es-toolkit/compat'))[name],
});

/**
 * Times are for each row, so n log n would make those of the long lists 1.2 times those of the short.
 * The long lists also outgrow the processor's cache; plain JavaScript beside them shows what that adds.
 */
function growth(name, length) {
  const measured = workload(name, length, { [FLOOR]: () => calls[name][1] });
  return { ...measured, name: `growth: ${measured.name}` };
}

export const workloads = [
  ...Object.keys(calls).map((name) => ({ ...workload(name, ROWS, peersOf(name)), target: 1.5 })),
  ...Object.keys(calls).flatMap((name) => [growth(name, ROWS), growth(name, ROWS * 10)]),
];
