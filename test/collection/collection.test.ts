import * as k from 'keytrail/collection';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { deepFreeze, expectPathError } from '../support/helpers';
import { seededRandom } from '../support/random';

afterEach(() => vi.restoreAllMocks());

describe('collections', () => {
  test('any iterable is a list', () => {
    function* generate() {
      yield* [{ id: 2 }, { id: 1 }];
    }
    expect(k.map(generate(), 'id')).toEqual([2, 1]);
    expect(k.sortBy(new Set([2, 1]))).toEqual([1, 2]);
    expect(k.map(new Map([['a', { id: 1 }]]), '[1].id')).toEqual([1]);
    expect(k.take(Uint8Array.of(1, 2), 1)).toStrictEqual([1]);
    expect(k.findLastIndex(generate(), ['id', 2])).toBe(0);
    expect(k.countBy('aba')).toEqual({ a: 2, b: 1 });
    expect(k.xorBy(new Set([1, 2]), new Set([2, 3]))).toEqual([1, 3]);
  });

  test('a length key in the data does not make an object a list', () => {
    expect(
      k.map(k.countBy(['length', 'length', 'width']), (count, word) => `${word} ${count}`),
    ).toEqual(['length 2', 'width 1']);
  });

  test('elements that are arrays stay whole', () => {
    expect(k.unionBy([[1, 2]], [[1, 3], [2]], 0)).toEqual([[1, 2], [2]]);
    expect(k.differenceBy([[1, 2], [2]], [[1, 3]], 0)).toEqual([[2]]);
  });

  test('a callback that adds elements does not prolong the walk', () => {
    for (const name of [
      'map',
      'filter',
      'every',
      'partition',
      'groupBy',
      'sumBy',
      'maxBy',
      'uniqBy',
    ]) {
      const list = [1, 2];
      k[name](list, () => list.length < 9 && list.push(1));
      expect(list, name).toHaveLength(4);
    }
  });
});

describe('keys from data', () => {
  test('are never read from the prototype', () => {
    const names = ['__proto__', 'constructor', '__proto__'];
    expect(Object.entries(k.countBy(names))).toEqual([
      ['__proto__', 2],
      ['constructor', 1],
    ]);
    expect(Object.values(k.groupBy(names))).toEqual([['__proto__', '__proto__'], ['constructor']]);
  });

  test('may be symbols', () => {
    const symbol = Symbol('kind');
    expect(k.keyBy([{ [symbol]: symbol }], symbol)).toEqual({ [symbol]: { [symbol]: symbol } });
  });
});

describe('paths', () => {
  // A path this long is never cached, and each parse of one with brackets matches them anew.
  const long = `["${'k'.repeat(300)}"]`;
  test.each([
    ['map', long],
    ['filter', [long, 1]],
    ['groupBy', long],
    ['orderBy', [long]],
    ['sumBy', long],
    ['invokeMap', long],
  ])('%s parses as often for many elements as for one', (name, by) => {
    const matches = (length) => {
      const data = Array(length).fill({});
      const exec = vi.spyOn(RegExp.prototype, 'exec');
      k[name](data, by);
      const count = exec.mock.calls.length;
      exec.mockRestore();
      return count;
    };
    expect(matches(1)).toBeGreaterThan(0);
    expect(matches(20)).toBe(matches(1));
  });

  test('one that is too long is refused', () => {
    expectPathError(() => k.map([], 'a.'.repeat(10_000)), 'PATH_TOO_LONG');
  });

  test('invokeMap refuses what is not a method', () => {
    expectPathError(() => k.invokeMap([{ a: 1 }], 'a'), 'INVALID_VALUE');
  });

  test('iteratee does not see later changes to its pattern', () => {
    const owner = { id: 1 };
    const tests = [k.iteratee({ owner }), k.iteratee(['owner', owner])];
    owner.id = 2;
    expect(tests.map((each) => each({ owner: { id: 1 } }))).toEqual([true, true]);
  });
});

describe('pullAt', () => {
  test('reads every path against the array as it was', () => {
    const list = [{ n: 0 }, { n: 1 }, { n: 2 }];
    expect(k.pullAt(list, 0, '[1].n')).toEqual([{ n: 0 }, 1]);
    expect(list).toEqual([{}, { n: 2 }]);
  });

  test.each([
    ['UNSAFE_PATH', '[1].__proto__.x'],
    ['INVALID_VALUE', '[1].n'],
    ['INVALID_VALUE', 'length'],
  ])('removes nothing if it throws %s for %s', (code, path) => {
    const list = [{ n: 0 }, Object.freeze({ n: 1 }), 2];
    expectPathError(() => k.pullAt(list, 2, '[0].n', path), code);
    expect(list).toEqual([{ n: 0 }, { n: 1 }, 2]);
  });

  test.each([
    deepFreeze,
    Object.seal,
    (list) => Object.defineProperty(list, 'length', { writable: false }),
  ])('refuses an array that cannot shrink', (lock) => {
    const list = lock([1, 2]);
    expectPathError(() => k.pullAt(list, 0), 'INVALID_VALUE');
    expect(list).toEqual([1, 2]);
  });
});

test('shuffle makes every order equally likely', () => {
  vi.spyOn(Math, 'random').mockImplementation(seededRandom(1));
  const counts = Object.values(
    k.countBy(Array.from({ length: 24_000 }, () => k.shuffle([...'abcd']).join(''))),
  );
  expect(counts).toHaveLength(24);
  // With 23 degrees of freedom, a fair shuffle passes 49.7 once in a thousand seeds.
  expect(k.sumBy(counts, (count) => (count - 1000) ** 2 / 1000)).toBeLessThan(49.7);
});

test('a sort reads each element once and makes at most n log n comparisons', () => {
  const random = seededRandom(2);
  for (const length of [1000, 10_000]) {
    let [reads, conversions] = [0, 0];
    const ranks = Array.from({ length }, random).map((rank) => ({
      valueOf: () => ++conversions && rank,
    }));
    k.orderBy(ranks, (rank) => ++reads && rank, 'desc');
    expect(reads).toBe(length);
    // A comparison applies `<` and perhaps `>`, each of which converts both sides.
    expect(conversions / 4).toBeLessThan(length * Math.log2(length));
  }
});
