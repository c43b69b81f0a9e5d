import fc from 'fast-check';
import { set, trySet } from 'keytrail';
import _ from 'lodash';
import { expect, test } from 'vitest';
import { dataAndPath, value } from '../support/arbitraries';
import { deepFreeze, expectPathError } from '../support/helpers';

const start = () => ({ a: { n: 1, nil: null } });

test.each([
  ['a.m', {}, { a: { n: 1, nil: null, m: 9 } }],
  ['a.n', {}, { a: { n: 9, nil: null } }],
  ['b.c', {}, false],
  ['b.c[0]', { create: true }, { ...start(), b: { c: [9] } }],
  ['a.n.x', { create: true }, false],
  ['a.nil.x', { create: true }, false],
  ['b.c', { overwrite: true }, { ...start(), b: { c: 9 } }],
  ['a.n.x', { overwrite: true }, { a: { n: { x: 9 }, nil: null } }],
  ['a.n.x.y', { overwrite: 'was' }, { a: { n: { was: 1, x: { y: 9 } }, nil: null } }],
  ['a/b.c[0]', { separator: '/' }, { a: { n: 1, nil: null, 'b.c[0]': 9 } }],
  [['a', 'b/c'], { separator: '/' }, { a: { n: 1, nil: null, 'b/c': 9 } }],
  ['a.n', { merge: true }, { a: { n: 9, nil: null } }],
  [[], { create: true }, false],
])('trySet(data, %j, 9, %j)', (path, options, expected) => {
  const data = start();
  expect(trySet(data, path, 9, options)).toBe(expected !== false);
  expect(data).toEqual(expected || start());
});

test('with overwrite it equals set', () => {
  fc.assert(
    fc.property(dataAndPath, value, ([data, path], leaf) => {
      const actual = structuredClone(data);
      trySet(actual, path, leaf, { overwrite: true });
      expect(actual).toStrictEqual(set(structuredClone(data), path, leaf));
    }),
  );
});

test("merge agrees with lodash's, and shares nothing with its source", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.record(
      {
        n: fc.constantFrom(1, 2, null, undefined),
        list: fc.array(fc.nat(3), { maxLength: 3 }),
        sub: fc.option(tie('tree'), { maxDepth: 3 }),
      },
      { requiredKeys: [], noNullPrototype: true },
    ),
  }));
  fc.assert(
    fc.property(tree, tree, tree, (old, first, second) => {
      const data = { old: structuredClone(old) };
      trySet(data, 'old', deepFreeze(first), { merge: true });
      trySet(data, 'old', deepFreeze(second), { merge: true });
      expect(data.old).toStrictEqual(_.merge(structuredClone(old), first, second));
    }),
  );
});

test('a merge that fails halfway is undone', () => {
  const data = { a: { n: 1, list: [1], locked: Object.freeze({}) } };
  expectPathError(
    () => trySet(data, 'a', { n: 2, m: 3, list: [2, 3], locked: { x: 1 } }, { merge: true }),
    'INVALID_VALUE',
  );
  expect(data).toStrictEqual({ a: { n: 1, list: [1], locked: {} } });
});

test('a merge copies inherited data, and ends on cycles', () => {
  const defaults = { db: { pool: { min: 1 } } };
  const config = Object.create(defaults);
  trySet(config, 'db.pool', { max: 2 }, { merge: true });
  expect([config.db.pool, defaults.db.pool]).toEqual([{ min: 1, max: 2 }, { min: 1 }]);

  const [one, other] = [{ a: 1 }, { b: 2 }];
  one.self = one;
  other.self = other;
  trySet({ one }, 'one', other, { merge: true });
  expect(one).toEqual({ a: 1, b: 2, self: one });
});

test('bad options are refused', () => {
  expectPathError(() => trySet({}, 'a', 1, { separator: '' }), 'INVALID_VALUE');
  expectPathError(() => trySet({}, 'a/__proto__/x', 1, { separator: '/' }), 'UNSAFE_PATH');
  expectPathError(() => trySet({ a: 1 }, 'a.b', 1, { overwrite: '__proto__' }), 'UNSAFE_PATH');
  expectPathError(() => trySet({ a: 1 }, 'a.b', 2, { overwrite: 'b' }), 'INVALID_VALUE');
  expect(trySet(null, 'a', 1, { create: true })).toBe(false);
});
