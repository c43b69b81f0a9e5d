import assert from 'node:assert/strict';
import { BY_HAND } from '../libraries.js';
import { require } from '../payloads.js';
import { calls, makeRows } from '../rows.js';

export const title = 'Collections';

const ROWS = 100_000;

export const workloads = Object.entries(calls).map(([name, [args, byHand]]) => ({
  name: `\`${name}\`, for each of ${ROWS.toLocaleString('en')} rows`,
  libraries: {
    keytrail: async () => (await import('keytrail/collection'))[name],
    lodash: () => require('lodash')[name],
    'es-toolkit': async () => (await import('es-toolkit/compat'))[name],
    [BY_HAND]: () => byHand,
  },
  prepare(verb) {
    const rows = makeRows(ROWS);
    const run = () => verb(rows, ...args);
    return { operations: ROWS, run, verify: () => assert.deepEqual(run(), byHand(rows)) };
  },
}));
