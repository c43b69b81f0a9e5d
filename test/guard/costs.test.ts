// Small inputs with large costs. Nothing here is timed: `node bench/growth.js` does that.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import * as core from 'keytrail';
import * as collection from 'keytrail/collection';
import * as fp from 'keytrail/fp';
import * as immutable from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import * as select from 'keytrail/select';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { costlyCases, count, kitchen, nest } from '../support/costly-cases.js';
import { expectPathError } from '../support/helpers';
import { naiveSelect, selectorParts, textOf } from '../support/naive-select';

test('every costly case gives its answer under a 256 MB heap', () => {
  const script = fileURLToPath(new URL('../support/run-costly-cases.ts', import.meta.url));
  const printed = execFileSync(process.execPath, [
    '--max-old-space-size=256',
    '--import',
    'tsx',
    script,
  ]);
  const cases = costlyCases({ core, collection, ops, select });
  expect(JSON.parse(printed)).toEqual(cases.map(({ answer }) => answer));
});

/** Makes `key` of each object a getter, and returns a function that tells how often they ran. */
function countReads(objects, key) {
  let reads = 0;
  for (const object of objects) {
    const value = object[key];
    Object.defineProperty(object, key, { get: () => ++reads && value });
  }
  return () => reads;
}

describe('linked data', () => {
  test.each([7, 30])('with no match is searched about once, for %i cooks', (size) => {
    const cooks = kitchen(size);
    const reads = countReads(cooks, 'dishes');
    expect(select.select(cooks, '**.token')).toEqual([]);
    expect(reads()).toBeLessThan(size * size * 3);
  });

  test('that is shared at each level is searched and compared quickly', () => {
    const [one, other] = [0, 1].map(() => nest(200, (next) => ({ a: next, b: next })));
    expect(select.select({ one, token: 1 }, '**.token')).toEqual([1]);
    expect(ops.isEqual([one, other], 0, 1)).toBe(true);
  });

  test('is compared in about as many steps as it has links', () => {
    const [one, other] = [kitchen(20), kitchen(20)];
    const reads = countReads(one, 'dishes');
    expect(ops.isEqual([one, other], 0, 1)).toBe(true);
    expect(reads()).toBeLessThan(20 * 20);
    const matches = core.matchesProperty(0, kitchen(7));
    const found = kitchen(7).reverse();
    expect(matches([found])).toBe(true);
    found[3].id = 'other';
    expect(matches([found])).toBe(false);
  });

  test('has cycles that must close alike, as in lodash', () => {
    const [short, long] = [{}, { next: {} }];
    [short.next, long.next.next] = [short, long];
    expect([ops.isEqual([short, long], 0, 1), _.isEqual(short, long)]).toEqual([false, false]);
  });

  test('gives the matches of the naive matcher, where dead ends are skipped', () => {
    const link = fc.tuple(fc.nat(5), fc.constantFrom('a', 'b', 'ab', 'aba'), fc.nat(5));
    const deep = { text: '.**' };
    let found = 0;
    fc.assert(
      fc.property(
        fc.array(link, { minLength: 6, maxLength: 12 }),
        selectorParts,
        (links, parts) => {
          // Only large objects are remembered.
          const nodes = count(6).map(() =>
            Object.fromEntries(count(65).map((at) => [`_${at}`, 0])),
          );
          for (const [from, key, to] of links) nodes[from][key] = nodes[to];
          const selector = [deep, ...parts];
          const expected = naiveSelect(nodes[0], selector).map(([keys]) => keys.join());
          const entries = select.selectEntries(nodes[0], textOf(selector));
          expect(entries.map(([keys]) => keys.join())).toEqual(expected);
          found += Math.sign(expected.length);
        },
      ),
      { numRuns: 500 },
    );
    expect(found).toBeGreaterThan(100);
  });

  test('is not refused for mere sharing', () => {
    const shared = count(1000);
    expect(select.select(Array(500).fill(shared), '[*][*]')).toHaveLength(500_000);
  });

  test('is refused with advice that works', () => {
    const cooks = kitchen(7, { token: 1 });
    const { message } = expectPathError(() => ops.increment(cooks, '**.token'), 'CYCLE');
    expect(message).toMatch(/200,000 results.*Name the levels/);
    expect(select.select(cooks, '[*].token')).toEqual(Array(7).fill(1));
  });
});

describe('a call opens at most a million holes', () => {
  const deep = (levels) => `a${'[100000]'.repeat(levels)}`;
  const paths = (size) => count(size).map((at) => `a${at}[100000]`);
  const flat = (size) => Object.fromEntries(paths(size).map((path) => [path, 1]));
  const ids = (size) => Object.fromEntries(count(size).map((at) => [`a${at}`, { 100000: 1 }]));

  test.each([
    ['set', (size) => core.set({}, deep(size), 1)],
    ['setWith', (size) => core.setWith({}, deep(size), 1)],
    ['the copying set', (size) => immutable.set({}, deep(size), 1)],
    ['zipObjectDeep', (size) => core.zipObjectDeep(paths(size), [])],
    ['unflattenPaths', (size) => core.unflattenPaths(flat(size))],
    ['pick', (size) => core.pick(ids(size), paths(size))],
    [
      'moveAll',
      (size) => fp.moveAll((key) => `b${key}[100000]`, Object.keys(ids(size)), ids(size)),
    ],
    ['ops.setDefault', (size) => ops.setDefault(ids(size), '*.list[100000]', 1)],
    ['ops.merge', (size) => ops.merge([_.mapValues(ids(size), () => [])], 0, ids(size))],
    [
      'ops.unflatten',
      (size) =>
        ops.unflatten(
          count(size).map(() => flat(1)),
          '[*]',
        ),
    ],
    [
      'ops.pick',
      (size) =>
        ops.pick(
          count(size).map(() => ids(1)),
          '[*]',
          paths(1),
        ),
    ],
  ])('in %s', (_name, run) => {
    expect(run(10)).toBeTypeOf('object');
    expect(expectPathError(() => run(11), 'INDEX_TOO_LARGE').message).toContain('1,000,000');
  });

  test('and flattenPaths lists no more', () => {
    expectPathError(() => core.flattenPaths(Array(4e9)), 'INDEX_TOO_LARGE');
  });
});

test('flattenPaths refuses many long paths, with advice that works', () => {
  for (const [length, size] of [
    [17_000, 3000],
    [16_000, 7000],
  ]) {
    const list = count(size);
    const run = () => core.flattenPaths({ ['k'.repeat(length)]: list });
    expect(expectPathError(run, 'PATH_TOO_LONG').message).toContain('Flatten the inner parts');
    expect(Object.keys(core.flattenPaths(list))).toHaveLength(size);
  }
});

test.each([
  ['shift', (data) => ops.shift(data, 'list')],
  ['unshift', (data) => ops.unshift(data, 'list', 0)],
  ['removeAtIndex', (data) => ops.removeAtIndex(data, 'list', 1)],
  ['remove', (data) => ops.remove(data, 'list[0]')],
  ['pullAt', (data) => collection.pullAt(data.list, 0)],
])("%s reads an array's later elements only by its one move", (_name, change) => {
  let reads = 0;
  const list = new Proxy(count(1000), {
    get(target, key) {
      if (key === '500') reads++;
      return target[key];
    },
  });
  change({ list });
  expect(reads).toBe(1);
});

test.each([
  ['take', [3], [1, 2, 3], 3],
  ['take', [0], [], 0],
  ['takeWhile', [(n) => n < 3], [1, 2], 3],
  ['find', [(n) => n > 1], 2, 2],
  ['find', [() => true, 2], 3, 3],
  ['findIndex', [(n) => n === 3], 2, 3],
  ['some', [(n) => n === 3], true, 3],
  ['every', [(n) => n < 3], false, 3],
])('%s with %o stops when it has its answer', (name, args, answer, steps) => {
  for (const run of [(list) => collection[name](list, ...args), fp[name](...args)]) {
    let taken = 0;
    function* endless() {
      while (taken < 100) yield ++taken;
    }
    expect([run(endless()), taken]).toEqual([answer, steps]);
  }
});
