// findLast, flatMap, mapKeys, pickBy and omitBy, against lodash.
import assert from 'node:assert';
import fc from 'fast-check';
import * as k from 'keytrail/collection';
import * as f from 'keytrail/fp';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/helpers';
import { byName, forms, numbers, rows } from '../support/rows';

const names = ['findLast', 'flatMap', 'mapKeys', 'pickBy', 'omitBy'];
const collection = fc.oneof(rows, numbers, byName);

function expectAsLodash(name, ...args) {
  assert.deepStrictEqual(k[name](...args), _[name](...args));
}

describe.each(Object.entries(forms))('with %s as iteratee', (_form, by) => {
  const fromIndex = fc.constantFrom(undefined, 0, 1, 2.5, -1, -3, 99, -99, Number.NaN, Infinity);

  test.each(names)('%s agrees with lodash on arrays and objects', (name) => {
    fc.assert(
      fc.property(collection, by, fromIndex, (...args) =>
        expectAsLodash(name, ...deepFreeze(args)),
      ),
    );
  });
});

test.each(names)('%s calls back as lodash does, in both entry points', (name) => {
  const inherits = Object.assign(Object.create({ z: 0, [Symbol('up')]: 0 }), {
    a: 0,
    [Symbol('own')]: 0,
  });
  for (const data of [[3, 0, 2, 0], { a: 1, b: 0, c: 0 }, inherits]) {
    const calls = (run) => {
      const seen = [];
      run((...args) => seen.push(args) && args[0]);
      return seen;
    };
    const expected = calls((by) => _[name](data, by));
    expect(calls((by) => k[name](data, by))).toEqual(expected);
    expect(calls((by) => f[name](by)(data))).toEqual(expected);
  }
});

test('findLast takes its index as a step too', () => {
  expect(f.findLast((n) => n > 1, 1)([1, 2, 3])).toBe(2);
});

test('findLast and flatMap read an iterable once, as a list', () => {
  expect(k.findLast([1, 2, 3].values(), (n) => n < 3)).toBe(2);
  expect(k.flatMap(new Set([1, 2]).values(), (n, at) => [at, n])).toEqual([0, 1, 1, 2]);
});

describe('flatMap', () => {
  test('flattens one level of what lodash flattens', () => {
    const results = [
      [1, [2]],
      Array(2),
      (function (..._values) {
        // biome-ignore lint/complexity/noArguments: it is the value under test
        return arguments;
      })(3, 4),
      { 0: 5, length: 1, [Symbol.isConcatSpreadable]: true },
      Object.assign([6], { [Symbol.isConcatSpreadable]: false }),
      { 0: 7, length: 1 },
      new Set([8]),
      new Uint8Array(1),
      'text',
      null,
    ];
    expectAsLodash('flatMap', results);
    fc.assert(fc.property(rows, (data) => expectAsLodash('flatMap', data, 'list')));
  });

  test('takes an array too long to be spread into a call', () => {
    expect(k.flatMap([Array(500_000).fill(0)])).toHaveLength(500_000);
  });
});

test('mapKeys makes keys of any value as lodash does', () => {
  const keys = [Symbol('s'), -0, null, true, ['a', 'b'], {}, ['__proto__']];
  expectAsLodash('mapKeys', keys);
});

describe.each([
  ['pickBy', () => true],
  ['omitBy', () => false],
])('%s', (name, keepAll) => {
  test('copies inherited properties and symbols into a plain object, as lodash does', () => {
    const prototype = { constructor() {}, shared: 3, [Symbol('shared')]: 4 };
    const inherits = Object.assign(Object.create(prototype), { 'a.b': 1, [Symbol('own')]: 2 });
    const hidden = Object.defineProperties({}, { a: { value: 1 }, [Symbol('b')]: { value: 2 } });
    for (const data of [inherits, hidden, Object.assign(Array(2), { more: 1 }), new Error('e')])
      expectAsLodash(name, data, keepAll);
  });

  test('keeps the keys constructor and prototype, which lodash drops', () => {
    const data = { constructor: 1, prototype: 2 };
    assert.deepStrictEqual(k[name](data, keepAll), data);
    assert.deepStrictEqual(_[name](data, keepAll), {});
  });

  test('stores the value that it tested', () => {
    let reads = 0;
    const data = {
      get count() {
        return ++reads;
      },
    };
    expect(k[name](data, keepAll)).toEqual({ count: 1 });
  });
});
