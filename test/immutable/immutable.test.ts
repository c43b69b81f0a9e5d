import fc from 'fast-check';
import * as mutable from 'keytrail';
import * as immutable from 'keytrail/immutable';
import { describe, expect, test } from 'vitest';
import { dataAndPath, value } from '../support/arbitraries';
import { deepFreeze, expectPathError } from '../support/helpers';

const { set, update, unset, remove } = immutable;

test.each([
  ['set', 'set', value],
  ['assoc', 'set', value],
  ['update', 'update', fc.constant((old) => [old])],
  ['unset', 'unset', fc.constant(undefined)],
])('%s equals the mutating %s on a clone', (name, twin, last) => {
  fc.assert(
    fc.property(dataAndPath, last, ([data, path], argument) => {
      const expected = structuredClone(data);
      mutable[twin](expected, path, argument);
      const actual = immutable[name](deepFreeze(data), path, argument);
      expect(actual).toStrictEqual(expected);
      expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));
    }),
    { numRuns: 2500 },
  );
});

test('remove equals a splice or an unset on a clone', () => {
  fc.assert(
    fc.property(dataAndPath, ([data, path]) => {
      fc.pre(Array.isArray(path) && path.length > 0);
      const expected = structuredClone(data);
      const parent = path.length > 1 ? mutable.get(expected, path.slice(0, -1)) : expected;
      const key = mutable.toPath(path).at(-1);
      if (Array.isArray(parent) && /^[012]$/.test(key)) parent.splice(Number(key), 1);
      else mutable.unset(expected, path);
      expect(remove(deepFreeze(data), path)).toStrictEqual(expected);
    }),
  );
  expect(remove({ q: ['p', 'r'] }, 'q[0]')).toEqual({ q: ['r'] });
});

test('only the path is copied', () => {
  const data = { a: { b: [{}, {}], c: {} }, d: {} };
  const next = set(data, 'a.b[0].n', 1);
  expect(next.a.b[1]).toBe(data.a.b[1]);
  expect(next.a.c).toBe(data.a.c);
  expect(next.d).toBe(data.d);
});

test('the input itself comes back when nothing changes', () => {
  const data = { zoom: 2, nan: Number.NaN, list: [1], map: new Map() };
  expect(set(data, 'zoom', data.zoom)).toBe(data);
  expect(set(data, 'nan', Number.NaN)).toBe(data);
  expect(update(data, 'list[0]', (n) => n)).toBe(data);
  for (const path of [
    'none.deep.key',
    'list[1]',
    'zoom.x',
    'list.length',
    'map.x',
    'toString',
    [],
  ]) {
    expect(unset(data, path)).toBe(data);
    expect(remove(data, path)).toBe(data);
  }
  expect(Object.keys(set(data, 'fresh', undefined))).toContain('fresh');
});

describe('a copy is faithful', () => {
  const tag = Symbol('tag');

  test('in key order, symbols and a null prototype', () => {
    const next = set(Object.assign(Object.create(null), { z: 1, a: 2, [tag]: 3 }), 'z', 9);
    expect(Reflect.ownKeys(next)).toEqual(['z', 'a', tag]);
    expect(Object.getPrototypeOf(next)).toBe(null);
  });

  test.each([[{ note: 1 }], [{ [tag]: 1 }]])(
    'in what an array has besides elements: %o',
    (extra) => {
      expect({ ...set(Object.assign([1, 2], extra), 0, 5) }).toEqual({ 0: 5, 1: 2, ...extra });
    },
  );

  test('in a class and its hidden properties', () => {
    class Point {
      x = 1;
      constructor() {
        Object.defineProperty(this, 'scale', { value: 10 });
      }
      get scaled() {
        return this.x * this.scale;
      }
    }
    const next = set(deepFreeze({ point: new Point() }), 'point.x', 2).point;
    expect(next).toBeInstanceOf(Point);
    expect([next.scaled, Object.keys(next)]).toEqual([20, ['x']]);
  });

  test('and no class setter runs, which could change the input', () => {
    class Lamp {
      state = { on: false };
      get on() {
        return this.state.on;
      }
      set on(on) {
        this.state.on = on;
      }
    }
    const lamp = new Lamp();
    expect(set(lamp, 'on', true).on).toBe(true);
    expect(lamp.on).toBe(false);
  });

  class Vault {
    #code = 1;
    open() {
      return this.#code;
    }
  }
  test.each([
    new Map(),
    new Set(),
    new Date(0),
    /a/,
    new Uint8Array(1),
    () => {},
    new Vault(),
    new (class extends Vault {})(),
  ])('or refused, for %o as a parent', (parent) => {
    expectPathError(() => set({ parent }, 'parent.x', 1), 'INVALID_VALUE');
    expect(set({ parent }, 'parent', 1)).toEqual({ parent: 1 });
  });
});
