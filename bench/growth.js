// npm run bench growth: each case at a tenth of its size and in full. Linear time grows ten times.
import assert from 'node:assert/strict';
import * as core from 'keytrail';
import * as collection from 'keytrail/collection';
import * as ops from 'keytrail/ops';
import * as select from 'keytrail/select';
import { answerOf, costlyCases, count } from '../test/support/costly-cases.js';
import { median } from './median.js';
import { payloads } from './payloads.js';
import { calls, makeRows } from './rows.js';
import { figure, printTable } from './table.js';

const RUNS = 3;

const onRows = (name, run) => ({
  name,
  unit: 'rows',
  size: 1_000_000,
  make(size) {
    const rows = makeRows(size);
    return () => run(rows);
  },
});

const onChain = (name, run, answer) => ({
  name,
  unit: 'levels',
  size: 100_000,
  make(size) {
    const chain = count(size).reduce((next) => ({ login: 'a', next }), null);
    return () => run(chain);
  },
  answer,
});

function countLevels(chain, login) {
  let levels = 0;
  for (let level = chain; level; level = level.next) if (level.login === login) levels++;
  return levels;
}

const cases = [
  ...Object.entries(calls).map(([name, [args]]) =>
    onRows(`\`${name}\``, (rows) => collection[name](rows, ...args)),
  ),
  onRows('For comparison, `Array.prototype.toSorted`', calls.orderBy[1]),
  {
    name: '`select`, `**.login`',
    unit: 'payloads',
    size: payloads.length * 10,
    make(size) {
      const list = count(size).map((at) => structuredClone(payloads[at % payloads.length]));
      return () => select.select(list, '**.login');
    },
  },
  onChain(
    '`select`, `**.*.**.*.**.login`',
    (chain) => select.select(chain, '**.*.**.*.**.login').length,
    99_998,
  ),
  onChain(
    '`updateAll`, `**.login`',
    (chain) =>
      countLevels(
        select.updateAll(chain, '**.login', () => 'b'),
        'b',
      ),
    100_000,
  ),
  onChain(
    '`removeAll`, `**.login`',
    (chain) => countLevels(select.removeAll(chain, '**.login'), undefined),
    100_000,
  ),
  ...costlyCases({ core, collection, ops, select }).filter(({ size }) => size),
];

/** The median time in milliseconds, after a run that warms up and gives the answer. */
function measure(run) {
  const answer = answerOf(run);
  const times = count(RUNS).map(() => {
    const start = performance.now();
    answerOf(run);
    return performance.now() - start;
  });
  return { answer, time: median(times) };
}

printTable(
  'Growth',
  ['Case', 'Size', 'ms', 'Times the time of a tenth'],
  cases.map(({ name, unit, size, make, answer }) => {
    const [large, small] = [size, size / 10].map((each) => measure(make(each)));
    if (answer !== undefined) assert.deepEqual(large.answer, answer, name);
    return [
      typeof answer === 'string' ? `${name}: \`${answer}\`` : name,
      `${figure(size)} ${unit}`,
      figure(large.time),
      figure(large.time / small.time),
    ];
  }),
);
