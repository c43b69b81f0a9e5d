import assert from 'node:assert';
import fc from 'fast-check';
import * as core from 'keytrail';
import * as collection from 'keytrail/collection';
import * as f from 'keytrail/fp';
import * as immutable from 'keytrail/immutable';
import { describe, expect, test } from 'vitest';
import { dataAndPath } from '../support/arbitraries';
import { deepFreeze } from '../support/helpers';
import { forms, row, rows } from '../support/rows';

describe('pipe and flow', () => {
  const steps = [(n) => n + 1, (n) => n * 2, (...args) => args];

  test('run the steps in order, each with one argument', () => {
    expect(f.pipe(1, ...steps)).toEqual([4]);
    expect(f.flow(...steps)(1)).toEqual([4]);
  });

  test('give the value back if there are no steps', () => {
    expect([f.pipe(1), f.flow()(1)]).toEqual([1, 1]);
  });

  test('the first step of a flow gets all arguments', () => {
    expect(f.flow(Math.max, String)(1, 3, 2)).toBe('3');
  });
});

describe('the collection functions', () => {
  const by = fc.oneof(...Object.values(forms));
  const index = fc.constantFrom(undefined, 1, -2);
  const parameters = {
    find: [by, index],
    findIndex: [by, index],
    findLastIndex: [by, index],
    take: [index],
    orderBy: [by, fc.constantFrom('asc', 'desc')],
    sortBy: [by, by],
    sortedIndexBy: [row, by],
    sortedLastIndexBy: [row, by],
    differenceBy: [rows, by],
    intersectionBy: [rows, by],
    unionBy: [rows, by],
    xorBy: [rows, by],
    uniqWith: [fc.constant((one, other) => one?.n === other?.n)],
    invokeMap: [fc.constant('list.join'), fc.constant('+')],
  };
  const names = Object.keys(collection).filter(
    (name) => !['pullAt', 'shuffle', 'iteratee'].includes(name),
  );

  test.each(names)('%s gives what the data-first one does, and ignores extra arguments', (name) => {
    fc.assert(
      fc.property(rows, fc.tuple(...(parameters[name] ?? [by])), (data, args) => {
        assert.deepStrictEqual([deepFreeze(data)].map(f[name](...args)), [
          collection[name](data, ...args),
        ]);
      }),
      { numRuns: 100 },
    );
  });

  test('an argument that is left out is not taken from the caller of the step', () => {
    expect(
      [
        [1, 2],
        [3, 4],
      ].map(f.take()),
    ).toEqual([[1], [3]]);
    expect(
      [
        [1, 2],
        [2, 3],
      ].map(f.xorBy([2])),
    ).toEqual([[1], [3]]);
  });

  test('shuffle is a step whether it is called or not', () => {
    const cards = deepFreeze([1, 2, 3]);
    for (const step of [f.shuffle, f.shuffle()])
      expect(f.pipe(cards, step, f.sortBy())).toEqual(cards);
  });

  test('iteratee is the same function, and pullAt, which mutates, is left out', () => {
    expect(f.iteratee).toBe(collection.iteratee);
    expect(f).not.toHaveProperty('pullAt');
  });
});

test.each([
  ['get', (path) => f.get(path), core.get],
  ['getOr', (path) => f.getOr('else', path), (data, path) => core.get(data, path, 'else')],
  ['has', f.has, core.has],
  ['pick', (path) => f.pick([path], 'b'), (data, path) => core.pick(data, [path], 'b')],
  ['omit', (path) => f.omit([path], 'b'), (data, path) => core.omit(data, [path], 'b')],
  ['set', (path) => f.set(path, 9), (data, path) => immutable.set(data, path, 9)],
  ['assoc', (path) => f.assoc(path, 9), (data, path) => immutable.assoc(data, path, 9)],
  [
    'update',
    (path) => f.update(path, Array.of),
    (data, path) => immutable.update(data, path, Array.of),
  ],
  ['unset', f.unset, immutable.unset],
])('%s gives what the data-first one does, and changes nothing', (_name, step, dataFirst) => {
  fc.assert(
    fc.property(dataAndPath, ([data, path]) => {
      expect([deepFreeze(data)].map(step(path))).toStrictEqual([dataFirst(data, path)]);
    }),
    { numRuns: 200 },
  );
});
