import fc from 'fast-check';
import {
  chunk,
  chunkAll,
  chunkExact,
  cycle,
  cyclic,
  interpose,
  iterateUntil,
  keepIndexed,
  reductions,
  splitAt,
  takeSkipping,
  weave,
  zip,
} from 'keytrail/helpers';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';

const list = Object.freeze([0, 1, 2, 3, 4]);
const lists = fc.oneof(fc.array(fc.integer()), fc.sparseArray(fc.integer(), { maxLength: 8 }));
const sizes = fc.oneof(
  fc.integer({ min: -2, max: 12 }),
  fc.constantFrom(undefined, null, 0.5, 2.9, '2', Number.NaN, Infinity, -Infinity),
);

describe('as in lodash', () => {
  test('chunk', () => {
    fc.assert(
      fc.property(
        fc.oneof(lists, fc.constantFrom(null, undefined, 'abc')),
        sizes,
        (input, size) => {
          expect(chunk(input, size)).toStrictEqual(_.chunk(input, size));
        },
      ),
    );
  });

  test('chunk as the callback of map', () => {
    const rows = [list, list, list];
    expect(rows.map(chunk)).toStrictEqual(rows.map(_.chunk));
  });

  test('zip', () => {
    fc.assert(
      fc.property(fc.array(fc.oneof(lists, fc.constantFrom(null, 'ab', 5, {}))), (inputs) => {
        expect(zip(...inputs)).toStrictEqual(_.zip(...inputs));
      }),
    );
  });
});

test.each([
  [() => chunkAll(list, 3), '[[0,1,2],[3,4]]'],
  [() => chunkAll(_.range(10), 2, 4), '[[0,1],[4,5],[8,9]]'],
  [() => chunkAll([0, 1, 2], 2, 1), '[[0,1],[1,2],[2]]'],
  [() => chunkExact([0, 1, 2, 3], 2, '_'), '[[0,1],[2,3]]'],
  [() => chunkExact(list, 2), '[[0,1],[2,3]]'],
  [() => chunkExact(list, 4, '_'), '[[0,1,2,3],[4,"_","_","_"]]'],
  [() => chunkExact(list, 3, null), '[[0,1,2],[3,4,null]]'],
  [() => chunkExact(list, 3, ['a', 'b']), '[[0,1,2],[3,4,"a"]]'],
  [() => chunkExact(list, 4, ['a']), '[[0,1,2,3],[4,"a"]]'],
  [() => chunkExact([], 2, '_'), '[]'],
  [() => cycle(5, [1, 2, 3]), '[1,2,3,1,2]'],
  [() => cycle(2, [1, 2, 3]), '[1,2]'],
  [() => cycle(2, []), '[]'],
  [() => cyclic(list, 2), '[[0,2,4],[1,3]]'],
  [() => cyclic([1], 3), '[[1],[],[]]'],
  [() => interpose([1, 2, 3], 0), '[1,0,2,0,3]'],
  [() => interpose([[1], [2]], [0]), '[[1],[0],[2]]'],
  [() => interpose([1], 0), '[1]'],
  [() => interpose([], 0), '[]'],
  [() => splitAt(list, 2), '[[0,1],[2,3,4]]'],
  [() => splitAt(list, 20_000), '[[0,1,2,3,4],[]]'],
  [() => splitAt([], 0), '[[],[]]'],
  [() => takeSkipping(list, 2), '[0,2,4]'],
  [() => takeSkipping(list, 100_000), '[0]'],
  [() => weave(['a', 'b', 'c'], [1, 2, 3]), '["a",1,"b",2,"c",3]'],
  [() => weave(['a'], [1, 2, 3], null, [[true], null]), '["a",1,[true],2,null,3]'],
  [() => weave(), '[]'],
])('%s', (run, json) => {
  expect(run()).toStrictEqual(JSON.parse(json));
});

test('weave undoes cyclic, and flat undoes splitAt', () => {
  fc.assert(
    fc.property(fc.array(fc.integer()), fc.integer({ min: 1, max: 12 }), (input, size) => {
      expect(weave(...cyclic(input, size))).toEqual(input);
      expect(splitAt(input, size).flat()).toEqual(input);
    }),
  );
});

describe('odd sizes', () => {
  test.each([0, -1, 0.5, Number.NaN, -Infinity])('%d gives nothing', (size) => {
    expect([
      chunk(list, size),
      chunkAll(list, size),
      chunkAll(list, 2, size),
      chunkAll(list, size, 2),
      chunkExact(list, size, '_'),
      cycle(size, list),
      cyclic(list, size),
      takeSkipping(list, size),
      splitAt(list, size)[0],
    ]).toEqual(Array(9).fill([]));
  });

  test('Infinity reaches the end of the list', () => {
    expect(chunkAll(list, Infinity)).toEqual([list]);
    expect(chunkAll(list, 2, Infinity)).toEqual([[0, 1]]);
    expect(chunkExact(list, Infinity)).toEqual([]);
    expect(chunkExact(list, Infinity, [5])).toEqual([[...list, 5]]);
    expect(takeSkipping(list, Infinity)).toEqual([0]);
    expect(splitAt(list, Infinity)).toEqual([list, []]);
  });

  test.each([Infinity, 2 ** 32])('an array of %d elements is refused', (size) => {
    expect(() => cycle(size, list)).toThrow(/smaller size to cycle$/);
    expect(() => cyclic(list, size)).toThrow(RangeError);
    expect(() => chunkExact(list, size, '_')).toThrow(RangeError);
  });
});

test.each([
  (input) => chunkAll(input, 2),
  (input) => chunkExact(input, 2),
  (input) => cycle(7, input),
  (input) => cyclic(input, 2),
  (input) => interpose(input, '-'),
  (input) => keepIndexed(input, (at, element) => at + element),
  (input) => reductions(input, (sum, element) => sum + element),
  (input) => splitAt(input, 2),
  (input) => takeSkipping(input, 2),
  (input) => weave(input, 'ab'),
])('%s takes any iterable, and null as empty', (run) => {
  expect(run(new Set(list))).toEqual(run(list));
  expect(run(list.values())).toEqual(run(list));
  expect(run(null)).toEqual(run([]));
});

test('iterateUntil leaves out the seed and the result that fails', () => {
  const countDown = (from) =>
    iterateUntil(
      (n) => n - 1,
      (n) => n > 0,
      from,
    );
  expect(countDown(6)).toEqual([5, 4, 3, 2, 1]);
  expect(countDown(1)).toEqual([]);
});

describe('keepIndexed', () => {
  test('drops only null and undefined', () => {
    expect(keepIndexed([1, 2, 3], (at) => at > 0)).toEqual([false, true, true]);
    expect(keepIndexed([0, null, '', undefined], (_at, value) => value)).toEqual([0, '']);
  });

  test.each([['home.city'], [['home', 'city']]])('takes the path %j', (path) => {
    expect(keepIndexed([{ home: { city: 'Oslo' } }, {}, null], path)).toEqual(['Oslo']);
  });

  test('refuses what is neither a function nor a path', () => {
    expect(() => keepIndexed([], { id: 1 })).toThrow('Pass a function or a path to keepIndexed');
  });
});

test('reductions lists what reduce gives for each start of the list', () => {
  const reducer = (total, element, at) => `${total} ${element}@${at}`;
  fc.assert(
    fc.property(fc.array(fc.nat()), fc.constantFrom([], ['seed'], [undefined]), (input, seed) => {
      expect(reductions(input, reducer, ...seed)).toEqual(
        input.map((_element, at) => input.slice(0, at + 1).reduce(reducer, ...seed)),
      );
    }),
  );
});
