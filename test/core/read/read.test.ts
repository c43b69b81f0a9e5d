import fc from 'fast-check';
import { get, has, hasValue, toPath } from 'keytrail';
import { expect, test, vi } from 'vitest';
import { dataAndPath } from '../../support/arbitraries';

test('a default replaces undefined only', () => {
  expect(get({ car: null }, 'car.wheels', 4)).toBe(4);
  expect(get({ n: null }, 'n', 4)).toBe(null);
  for (const n of [0, '', false, Number.NaN]) expect(get({ n }, 'n', 4)).toBe(n);
});

test('odd keys are ordinary', () => {
  expect(get({ m: { '': { v: 5 } } }, 'm..v')).toBe(5);
  expect(get({ '': 1 }, '')).toBe(1);
  expect(get({ 'a]': 1, a: 2 }, 'a]')).toBe(1);
  expect(get({ list: [1], '*': 2 }, '*')).toBe(2);
  expect(get({ list: [1] }, 'list[-1]')).toBe(undefined);
  expect(get({ a: 1 }, [])).toBe(undefined);
});

test('a whole-string key wins at the root only, whatever was read before', () => {
  expect(get({ a: { b: 2 } }, 'a.b')).toBe(2);
  expect(get({ 'a.b': 1, a: { b: 2 } }, 'a.b')).toBe(1);
  expect(get({ 'a.b': undefined, a: { b: 2 } }, 'a.b')).toBe(undefined);
  expect(get({ x: { 'a.b': 1 } }, 'x.a.b')).toBe(undefined);
});

test('has tells a missing key from undefined, and -0 from 0', () => {
  expect(has({ note: undefined }, 'note')).toBe(true);
  expect(has({}, 'note')).toBe(false);
  expect(has({ '-0': 1 }, -0)).toBe(true);
  expect(has({ 0: 1 }, -0)).toBe(false);
  expect(has({ 0: 1 }, '[-0]')).toBe(false);
});

test('has reads neither the leaf nor the length of what is not a list', () => {
  const read = vi.fn();
  const data = { a: Object.defineProperty({}, 'length', { get: read }) };
  expect(has(data, 'a[0]')).toBe(false);
  expect(has(data, 'a.length')).toBe(true);
  expect(read).not.toHaveBeenCalled();
});

test('hasValue is true where get gives something', () => {
  fc.assert(
    fc.property(dataAndPath, ([data, path]) => {
      expect(hasValue(data, path)).toBe(get(data, path) != null);
    }),
  );
});

test('hasValue sees class getters, and nothing that every object inherits', () => {
  expect(hasValue({ tags: new Set() }, 'tags.size')).toBe(true);
  for (const path of ['toString', 'constructor.name', '__proto__'])
    expect(hasValue({}, path)).toBe(false);
  expect(hasValue(JSON.parse('{"__proto__":1}'), '__proto__')).toBe(true);
});

test('changing what toPath returned does not change later reads', () => {
  const data = { a: { b: 1 } };
  get(data, 'a.b');
  toPath('a.b').length = 0;
  expect(get(data, 'a.b')).toBe(1);
  expect(toPath('a.b')).toEqual(['a', 'b']);
});

test('each key of an array path is converted once, at any depth', () => {
  const convert = vi.fn(() => 'k');
  const path = [{ valueOf: convert }, -0, { valueOf: convert }, Object(-0)];
  expect(get({ k: { '-0': { k: { '-0': 1 } } } }, path)).toBe(1);
  expect(convert).toHaveBeenCalledTimes(2);
});
