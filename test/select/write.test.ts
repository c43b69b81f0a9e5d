import fc from 'fast-check';
import { get } from 'keytrail';
import { remove } from 'keytrail/ops';
import { removeAll, select, updateAll } from 'keytrail/select';
import { describe, expect, test } from 'vitest';
import { isSelector } from '../../src/core/selector/plan';
import { deepFreeze, expectPathError } from '../support/helpers';
import { chain, naiveSelect, selectorParts, textOf, tree } from '../support/naive-select';

const GONE = Symbol('gone');

/** Copies everything, and has `change` replace each match, or drop it by giving `GONE`. */
function naiveRewrite(data, parts, change) {
  const matched = new Set(naiveSelect(data, parts).map(([keys]) => JSON.stringify(keys)));
  function rewrite(node, keys) {
    let copy = node;
    if (Array.isArray(node)) {
      copy = node.map((child, index) => rewrite(child, [...keys, index]));
      while (copy.includes(GONE)) copy.splice(copy.indexOf(GONE), 1);
    } else if (typeof node === 'object' && node !== null) {
      const entries = Object.entries(node).map(([key, child]) => [
        key,
        rewrite(child, [...keys, key]),
      ]);
      copy = Object.fromEntries(entries.filter(([, child]) => child !== GONE));
    }
    return matched.has(JSON.stringify(keys)) ? change(copy, keys) : copy;
  }
  return rewrite(data, []);
}

describe('updateAll', () => {
  test('agrees with the naive matcher, and shares all that holds no match', () => {
    fc.assert(
      fc.property(tree, selectorParts, (data, parts) => {
        let [calls, expectedCalls] = [0, 0];
        const result = updateAll(deepFreeze(data), textOf(parts), (was) => ({
          was,
          call: calls++,
        }));
        expect(result).toStrictEqual(
          naiveRewrite(data, parts, (was) => ({ was, call: expectedCalls++ })),
        );
        const matches = naiveSelect(data, parts).map(([keys]) => keys);
        const overlaps = (one, other) =>
          one.every((key, at) => at >= other.length || key === other[at]);
        for (const [keys, value] of naiveSelect(data, [{ text: '**' }])) {
          if (!matches.some((match) => overlaps(match, keys)))
            expect(keys.length > 0 ? get(result, keys) : result).toBe(value);
        }
      }),
    );
  });

  test('returns the input itself if nothing changes, and creates nothing', () => {
    const data = { a: [{ b: Number.NaN }] };
    expect(updateAll(data, '**', (value) => value)).toBe(data);
    expect(updateAll(data, 'a[*].c', () => 1)).toBe(data);
    expect(updateAll(data, 'none.c', () => 1)).toBe(data);
  });

  test('updates a shared object in each of its places, and ends on a cycle', () => {
    const shared = { n: 1 };
    const data = { a: shared, b: shared };
    data.self = data;
    const result = updateAll(data, '**.n', (n) => n + 1);
    expect([result.a, result.b, shared]).toEqual([{ n: 2 }, { n: 2 }, { n: 1 }]);
    expect(result.self).toBe(result);
  });

  test('keeps classes, and refuses a parent that it cannot copy', () => {
    class Point {
      x = 1;
    }
    expect(updateAll([new Point()], '[*].x', () => 2)[0]).toBeInstanceOf(Point);
    expectPathError(
      () => updateAll({ a: Object.assign(new Map(), { x: 1 }) }, '*.x', () => 2),
      'INVALID_VALUE',
    );
  });

  test('refuses an updater that is no function, even with no match', () => {
    expectPathError(() => updateAll({}, '*', 5), 'INVALID_VALUE');
  });

  test('survives a match at each of 100,000 levels', () => {
    const data = chain(100_000, null, (next) => ({ n: 1, next }));
    const numbers = select(
      updateAll(data, '**.n', (n) => n + 1),
      '**.n',
    );
    expect([numbers.length, ...new Set(numbers)]).toEqual([100_000, 2]);
  });
});

describe('removeAll', () => {
  test('agrees with the naive matcher, and with remove in place', () => {
    fc.assert(
      fc.property(tree, selectorParts, (data, parts) => {
        const selector = textOf(parts);
        const expected = naiveRewrite(data, parts, (value, keys) =>
          keys.length > 0 ? GONE : value,
        );
        // At a plain path, `remove` also takes a hole for an element.
        if (isSelector(selector))
          expect(remove(structuredClone(data), selector)).toStrictEqual(expected);
        expect(removeAll(deepFreeze(data), selector)).toStrictEqual(expected);
      }),
    );
  });

  test('closes the gaps of neighbours, and shares the rest', () => {
    const data = { list: [{ n: 1 }, { n: 1 }, { n: 2 }, { n: 1 }], other: {} };
    const result = removeAll(data, 'list[n=1]');
    expect(result.list).toEqual([{ n: 2 }]);
    expect(result.list[0]).toBe(data.list[2]);
    expect(result.other).toBe(data.other);
    expect(removeAll(data, 'list[n=3]')).toBe(data);
  });

  test('copies nothing inside a match', () => {
    expect(removeAll({ a: Object.assign(new Map(), { a: 1 }) }, '**.a')).toEqual({});
  });

  test('survives 100,000 levels, and as many neighbours', () => {
    const data = chain(100_000, null, (next) => ({ n: 1, next }));
    expect(select(removeAll(data, '**.n'), '**')).toHaveLength(100_001);
    expect(removeAll(data, '**.next')).toEqual({ n: 1 });
    expect(removeAll(Array(200_000).fill(1), '[!0]')).toEqual([1]);
  });
});

describe.each([
  ['updateAll', (data, selector) => updateAll(data, selector, () => 2)],
  ['removeAll', removeAll],
])('the guard in %s', (_name, run) => {
  test.each(['*.__proto__', '**.__proto__.x', 'a|__proto__', '*["__proto__"|a]'])(
    'refuses %s',
    (selector) => {
      expectPathError(() => run({}, selector), 'UNSAFE_PATH');
    },
  );

  test('takes an own __proto__ key that a wildcard meets for data', () => {
    const data = JSON.parse('{ "__proto__": { "x": 1, "y": 1 } }');
    const result = run(data, '*.x');
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(select(result, '*.y')).toEqual([1]);
    expect(select(result, '*.x')).not.toEqual([1]);
    expect(select(data, '*.x')).toEqual([1]);
    expect(run(data, '*!__proto__.x')).toBe(data);
  });

  test("reaches neither inherited data nor a function's prototype", () => {
    function widget() {}
    widget.prototype.x = 1;
    const data = Object.assign(Object.create({ base: { x: 1 } }), { Widget: widget });
    for (const selector of ['**.x', 'base.x', '*.prototype.x'])
      expect(run(data, selector)).toBe(data);
  });
});
