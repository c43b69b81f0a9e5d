// Every path that an error suggests must compile when it is taken.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject } from '../support/project';
import { seededRandom } from '../support/random';

const random = seededRandom(fc.readConfigureGlobal().seed);
const oneOf = (items) => items[Math.floor(random() * items.length)];

const project = createProject();
const setup = [
  "import * as k from 'keytrail';",
  "import * as c from 'keytrail/collection';",
  "import { select } from 'keytrail/select';",
  "type Order = { total: number; state: 'open' | 'paid'; lines: { sku: string }[] };",
  'declare const orders: Order[];',
  'declare const o: { orders: Order[]; config: { host: string }; backup?: { host: string; port: number };',
  'grid: { x: number }[][]; pair: [{ first: 1 }, { second: 2 }]; count: number };',
].join(' ');

const messageOf = (call) => project.errors(`${setup}\n${call}`)[0]?.message;

test.each([
  ["k.get(o, 'orders.total')", '"orders[0].total"'],
  ["k.get(o, 'orders.totl')", '"orders[0].total"'],
  ["k.get(o, 'orders.lines.sku')", '"orders[0].lines[0].sku"'],
  ["k.get(o, 'grid.x')", '"grid[0][0].x"'],
  ["k.get(orders, 'total')", '"[0].total"'],
  ["k.get(o, 'orders.lenght')", '"orders.length"'],
  ["k.get(o, 'cnofig.hots')", '"config.host"'],
  ["k.pick(o, 'orders.total')", '"orders[0].total"'],
  ["c.map([o], 'orders.total')", '"orders[0].total"'],
  ["k.trySet(o, 'orders/total', 1, { separator: '/' })", '"orders/0/total"'],
  ["select(o, 'orders.total')", '"orders[*].total"'],
  ["select(o, 'ordrs[*].totl')", '"orders[*].total"'],
])('%s shows only %s', (call, meant) => {
  expect(messageOf(call)).toContain(`parameter of type '${meant}'.`);
});

test.each([
  ["k.get(o, 'orders[*].total')", "use select from 'keytrail/select'"],
  ["k.set(o, '*.host', '')", "use select from 'keytrail/select'"],
  ["k.get(o, ['orders', '*', 'total'])", "use select from 'keytrail/select'"],
  ["k.get(o, ['orders', 'total'])", "put an index before 'total'"],
])('%s says: %s', (call, advice) => {
  expect(messageOf(call)).toContain(advice);
});

const rightPaths = [
  ['orders', 0, 'total'],
  ['orders', 0, 'lines', 0, 'sku'],
  ['config', 'host'],
  ['backup', 'port'],
  ['grid', 0, 0, 'x'],
  ['pair', 1, 'second'],
];

/** Each gives what stands in the place of a key. */
const mistakes = [
  () => [],
  () => [''],
  () => ['*'],
  () => ['zebra'],
  (key) => [`${key}`.slice(1)],
  (key) => [`${key}s`],
  (key) => [key, 'zebra'],
];

function withMistake(keys) {
  const at = Math.floor(random() * keys.length);
  return [...keys.slice(0, at), ...oneOf(mistakes)(keys[at]), ...keys.slice(at + 1)];
}

const spelled = (keys, index) =>
  keys
    .map((key, at) => (typeof key === 'number' ? `[${index ?? key}]` : at > 0 ? `.${key}` : key))
    .join('');

test.each([
  ['get', (path) => `k.get(o, '${path}');`, (keys) => spelled(keys)],
  ['select', (path) => `select(o, '${path}');`, (keys) => spelled(keys, '*')],
  [
    'trySet with a separator',
    (path) => `k.trySet(o, '${path}', 0 as never, { separator: '/' });`,
    (keys) => keys.join('/'),
  ],
])('what the errors of %s suggest compiles', (_, call, spell) => {
  const wrong = Array.from({ length: 60 }, (_, at) => {
    const once = withMistake(oneOf(rightPaths));
    return spell(at % 3 === 0 ? withMistake(once) : once);
  });
  const compile = (paths) => project.errors([setup, ...paths.map(call)].join('\n'));
  const suggested = compile(wrong).flatMap(({ message }) =>
    [...message.split('parameter of type')[1].matchAll(/"([^"]+)"/g)].map(([, path]) => path),
  );
  const paths = [...new Set(suggested)];
  expect(paths.length).toBeGreaterThan(10);
  expect(compile(paths).map(({ at }) => at)).toEqual([]);
});
