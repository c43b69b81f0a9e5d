// node bench/growth.js, after a build: the costly cases at a tenth of their size and in full.
// Time that is linear grows about ten times. It grows less where a limit ends the call.
import * as core from 'keytrail';
import * as collection from 'keytrail/collection';
import * as ops from 'keytrail/ops';
import * as select from 'keytrail/select';
import { answerOf, costlyCases, count } from '../test/support/costly-cases.js';
import { figure, printTable } from './table.js';

const nativeShift = {
  name: 'For comparison, with `Array.prototype.shift`',
  unit: 'elements',
  size: 30_000,
  make: (size) => () => {
    const queue = count(size);
    while (queue.length > 0) queue.shift();
  },
};

/** The median of five runs, in milliseconds. */
function timeOf(run) {
  const times = count(5).map(() => {
    const start = performance.now();
    answerOf(run);
    return performance.now() - start;
  });
  return times.sort((one, other) => one - other)[2];
}

const cases = costlyCases({ core, collection, ops, select }).filter(({ size }) => size);
cases.splice(cases.findIndex(({ name }) => name.includes('ops.shift')) + 1, 0, nativeShift);

printTable(
  'Growth at ten times the size',
  ['Case', 'Size', 'ms at a tenth', 'ms', 'Ratio', 'Refused with'],
  cases.map(({ name, unit, size, make, answer }) => {
    const [small, large] = [size / 10, size].map((each) => timeOf(make(each)));
    const code = typeof answer === 'string' ? answer : '';
    return [
      name,
      `${figure(size)} ${unit}`,
      figure(small),
      figure(large),
      figure(large / small),
      code,
    ];
  }),
);
