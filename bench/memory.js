// The most heap that the parse caches hold on to, sampled after full collections. Needs --expose-gc.
import { get } from 'keytrail';
import { select } from 'keytrail/select';
import { figure, printTable } from './table.js';

const loads = {
  'a million distinct paths': [1e6, (id) => `users.u${id}.address.city`],
  'a million short paths': [1e6, (id) => `a.${id.toString(36)}`],
  '5,000 paths of 90,000 characters': [5000, (id) => `${id}.${'x'.repeat(90_000)}`],
  '100,000 paths of 120 two-byte keys': [
    1e5,
    (id) =>
      Array.from({ length: 120 }, (_, at) =>
        String.fromCharCode(0x4e00 + ((id * 121 + at) % 19_997)),
      ).join('.'),
  ],
  '50,000 paths sliced from 20 kB texts': [
    5e4,
    (id) => `items.${id}.a_rather_long_key${' '.repeat(20_000)}`.trimEnd(),
  ],
  'those, and 2,000 selectors of 120 wildcards': [2000, (id) => `${id}${'.*'.repeat(120)}`, select],
};

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const before = heap();
const rows = Object.entries(loads).map(([name, [count, pathFor, read = get]]) => {
  let most = 0;
  for (let id = 1; id <= count; id++) {
    read({}, pathFor(id));
    if (id % (count / 20) === 0) most = Math.max(most, heap() - before);
  }
  if (most >= 5e6) process.exitCode = 1;
  return [name, figure(most / 1e6)];
});
printTable('Memory', ['After', 'MB, at most'], rows);
