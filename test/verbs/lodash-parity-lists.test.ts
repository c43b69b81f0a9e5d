import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import * as keytrail from 'keytrail';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { isEqual } from '../../src/core/value/compare';
import { dataAndPath, dataAndPaths, path, value } from '../support/arbitraries';
import { deepFreeze, expectPathError, hasInnerNegativeZero } from '../support/helpers';

const hasHole = (node) =>
  _.isObject(node) &&
  ((Array.isArray(node) && Object.keys(node).length < node.length) ||
    Object.values(node).some(hasHole));

test.each(['at', 'pick', 'omit'])('%s agrees with lodash, on frozen input', (name) => {
  fc.assert(
    fc.property(dataAndPaths, fc.boolean(), ([data, paths], spread) => {
      fc.pre(!paths.some(hasInnerNegativeZero));
      const args = spread ? paths : [paths];
      const theirs = structuredClone(data);
      const expected = _[name](theirs, ...args);
      // A listed difference: lodash's `pick` can change its input, if one path lies inside another.
      fc.pre(isDeepStrictEqual(theirs, data));
      const actual = keytrail[name](deepFreeze(data), ...args);
      // lodash's `omit` clones the whole input, which fills the holes of arrays.
      if (name === 'omit' && hasHole(data)) expect(actual).toEqual(expected);
      else expect(actual).toStrictEqual(expected);
    }),
    { numRuns: 3000 },
  );
});

test.each(['at', 'pick', 'omit'])('%s agrees with lodash on other roots', (name) => {
  const tag = Symbol('tag');
  const heir = Object.assign(Object.create({ a: 1, b: { c: 2 }, [tag]: 3 }), { d: 4 });
  for (const root of [null, undefined, 5, 'ab', heir]) {
    for (const paths of [['a'], [0, tag], []])
      expect(keytrail[name](root, paths)).toEqual(_[name](root, paths));
  }
});

test('zipObjectDeep agrees with lodash', () => {
  fc.assert(
    fc.property(
      fc.array(path, { maxLength: 5 }),
      fc.array(value, { maxLength: 5 }),
      (paths, values) => {
        fc.pre(!paths.some(hasInnerNegativeZero));
        expect(keytrail.zipObjectDeep(paths, structuredClone(values))).toStrictEqual(
          _.zipObjectDeep(paths, structuredClone(values)),
        );
      },
    ),
  );
  expect(keytrail.zipObjectDeep()).toEqual({});
});

test('property and propertyOf agree with lodash', () => {
  fc.assert(
    fc.property(dataAndPath, ([data, at]) => {
      expect(keytrail.property(at)(data)).toBe(_.property(at)(data));
      expect(keytrail.propertyOf(data)(at)).toBe(_.propertyOf(data)(at));
    }),
  );
});

test('invoke, method and methodOf agree with lodash', () => {
  function echo(...args) {
    return [this, args];
  }
  const outcome = (run) => {
    try {
      return run();
    } catch {
      return 'throws';
    }
  };
  fc.assert(
    fc.property(dataAndPath, fc.array(value, { maxLength: 2 }), ([plain, at], args) => {
      fc.pre(!Array.isArray(at) || at.length > 0);
      const data = _.cloneDeepWith(plain, (node) =>
        typeof node === 'number' || typeof node === 'boolean' ? echo : undefined,
      );
      const expected = outcome(() => _.invoke(data, at, ...args));
      expect(outcome(() => keytrail.invoke(data, at, ...args))).toEqual(expected);
      expect(outcome(() => keytrail.method(at, ...args)(data))).toEqual(expected);
      expect(outcome(() => keytrail.methodOf(data, ...args)(at))).toEqual(expected);
    }),
  );
  expect(keytrail.invoke({ name: 'ada' }, 'name.slice', 1)).toBe('da');
  expectPathError(() => keytrail.invoke({ name: 'ada' }, 'name'), 'INVALID_VALUE');
});

describe('matchesProperty', () => {
  /** Drops every other key and element, and reverses arrays. */
  const thin = (node) => {
    if (Array.isArray(node))
      return node
        .filter((_child, at) => at % 2 === 0)
        .map(thin)
        .reverse();
    return _.isObject(node)
      ? Object.fromEntries(
          Object.entries(node)
            .filter((_entry, at) => at % 2 === 0)
            .map(([key, child]) => [key, thin(child)]),
        )
      : node;
  };

  test('agrees with lodash', () => {
    fc.assert(
      fc.property(dataAndPath, value, ([data, at], other) => {
        const found = _.get(data, at);
        for (const pattern of [other, found, thin(found), undefined]) {
          expect(keytrail.matchesProperty(at, pattern)(data)).toBe(
            _.matchesProperty(at, pattern)(data),
          );
        }
      }),
    );
  });

  test('agrees with lodash on built-in and cyclic values, as does isEqual', () => {
    const make = () => {
      const ring = { n: 1 };
      ring.self = ring;
      class Point {
        n = 1;
      }
      return [
        ...[
          1,
          Object(1),
          '1',
          Number.NaN,
          1n,
          null,
          undefined,
          {},
          [],
          { n: 1 },
          new Point(),
          Object.assign(Object.create(null), { n: 1 }),
        ],
        ...[
          new Date(1),
          new Date(2),
          /a/,
          /a/g,
          new Error('a'),
          new TypeError('a'),
          ring,
          () => 1,
          Promise.resolve(),
        ],
        ...[
          new Set([1]),
          new Set([2, 1]),
          new Set([1, 2]),
          new Map([[1, { a: 1 }]]),
          new Map([[1, { a: 1, b: 2 }]]),
        ],
        ...[
          [1, 2],
          [2, 1],
          new Uint8Array([1, 2]),
          new Uint8Array([1]),
          new Uint8Array([1]).buffer,
          new DataView(new ArrayBuffer(1)),
        ],
      ];
    };
    for (const [row, pattern] of make().entries()) {
      for (const [column, v] of make().entries()) {
        expect(keytrail.matchesProperty('v', pattern)({ v }), `${row} in ${column}`).toBe(
          // lodash clones the pattern first, which makes `{}` of an error, a function or a promise.
          _.isObject(pattern) && _.isEqual(_.cloneDeep(pattern), {})
            ? _.isMatch({ v }, { v: pattern })
            : _.matchesProperty('v', pattern)({ v }),
        );
        expect(isEqual(pattern, v), `${row} equals ${column}`).toBe(_.isEqual(pattern, v));
      }
    }
  });

  test('keeps the pattern as it was', () => {
    const pattern = { b: { c: 1 } };
    const matches = keytrail.matchesProperty('a', pattern);
    pattern.b.c = 2;
    expect(matches({ a: { b: { c: 1 } } })).toBe(true);
  });
});

describe('omit', () => {
  test('leaves its input alone and copies only along its paths', () => {
    const data = { list: [{ pin: 1 }], other: {} };
    const rest = keytrail.omit(data, 'list[0].pin');
    expect(rest).toEqual({ list: [{}], other: {} });
    expect(rest.other).toBe(data.other);
    expect(data.list[0].pin).toBe(1);
    expect(keytrail.omit({ acct: { pin: 1, id: 2 } }, [['acct', 'pin']])).toEqual({
      acct: { id: 2 },
    });
  });

  test('copies a class instance on the path', () => {
    class Card {
      pin = 1;
    }
    const card = new Card();
    expect(Object.keys(keytrail.omit({ card }, 'card.pin').card)).toEqual([]);
    expect(card.pin).toBe(1);
  });
});

test('pick takes small and large ids from one dictionary', () => {
  const data = { byId: { 1: { n: 1 }, 20261219: { n: 2 } } };
  expect(keytrail.pick(data, 'byId.1.n', 'byId.20261219.n')).toStrictEqual(data);
});

test('zipObjectDeep leaves its values alone when it throws', () => {
  const first = {};
  expectPathError(
    () => keytrail.zipObjectDeep(['a', 'a.b', '__proto__'], [first, 1, 2]),
    'UNSAFE_PATH',
  );
  expect(first).toEqual({});
});

test('omit leaves out an inherited `constructor`, as lodash does', () => {
  const inheriting = Object.assign(Object.create({ constructor() {}, kind: 'old' }), { pin: 7 });
  for (const data of [inheriting, { constructor: 'own', pin: 7 }])
    expect(Object.entries(keytrail.omit(data, 'pin'))).toEqual(Object.entries(_.omit(data, 'pin')));
});
