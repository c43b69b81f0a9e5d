// Boxed keys, `arguments` as a list, and a `__proto__` that is data.
import * as k from 'keytrail';
import { pullAt, sortBy } from 'keytrail/collection';
import { compile } from 'keytrail/compile';
import * as fp from 'keytrail/fp';
import * as immutable from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import { removeAll, select } from 'keytrail/select';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { expectPathError } from '../support/helpers';

const symbol = Symbol('key');

describe.each([
  ['-0', -0],
  ['a symbol', symbol],
  ['a path', 'a.b'],
])('a box of %s means what it holds', (_name, key) => {
  test.each([
    k.get,
    k.has,
    k.at,
    k.pick,
    k.omit,
    k.unset,
    k.set,
    immutable.set,
    select,
    removeAll,
    ops.increment,
    (data, path) => k.property(path)(data),
    (data, path) => compile(path).get(data),
    (_data, path) => k.toPath(path),
    (data, path) => ops.group([[data]], 0, Array.isArray(path) ? path : [path]),
  ])('in %o', (run) => {
    const outcome = (path) => {
      const data = { 0: 1, '-0': 2, [symbol]: 3, a: { b: 4 } };
      return [run(data, path), data];
    };
    expect(outcome(Object(key))).toStrictEqual(outcome(key));
    expect(outcome([Object(key)])).toStrictEqual(outcome([key]));
  });
});

test('a boxed -0 is the key "-0", and a boxed symbol stays a symbol', () => {
  expect(k.toPath([Object(-0), Object(symbol)])).toEqual(['-0', symbol]);
  expect(k.toPath(Object(symbol))).toEqual([symbol]);
  expect(k.formatPath([Object(-0)])).toBe('-0');
  expect(ops.renameKey({ a: 1 }, 'a', Object(-0))).toEqual({ '-0': 1 });
});

test('an arguments object is a list', () => {
  function listOf(..._paths) {
    // biome-ignore lint/complexity/noArguments: the object under test
    return arguments;
  }
  const data = { a: 1, b: { c: 2 }, d: 3 };
  for (const name of ['at', 'pick', 'omit'])
    expect(k[name](data, listOf('a', 'b.c'))).toEqual(_[name](data, listOf('a', 'b.c')));
  expect(ops.pick([data], 0, listOf('a', 'd'))).toEqual({ a: 1, d: 3 });
  expect(pullAt([4, 5, 6], listOf(0, 2))).toEqual([4, 6]);
  expect(k.zipObjectDeep(listOf('a.b'), listOf(1))).toEqual({ a: { b: 1 } });
  expect(sortBy([data, { a: 0 }], listOf('a'))[1]).toBe(data);
});

test('omit of nothing is empty, whatever Object.prototype has', () => {
  Object.assign(Object.prototype, { extra: 1 });
  const results = [null, undefined].map((root) => Object.keys(k.omit(root, 'x')));
  delete Object.prototype.extra;
  expect(results).toEqual([[], []]);
});

describe.each([
  ['omit', (data, path) => k.omit(data, [path, path])],
  ['fp.omit', (data, path) => fp.omit([path])(data)],
  ['the copying unset', immutable.unset],
  ['removeAll', removeAll],
  ['ops.remove', ops.remove],
  ['unset', (data, path) => k.unset(data, path) && data],
  ['pullAt', (data, path) => pullAt([data], `[0].${path}`) && data],
])('%s and an own __proto__', (_name, without) => {
  const body = () => JSON.parse('{"__proto__":{"x":1},"a":{"__proto__":2}}');

  test.each([
    ['__proto__', '{"a":{"__proto__":2}}'],
    ['a.__proto__', '{"__proto__":{"x":1},"a":{}}'],
    ['__proto__.x', '{"__proto__":{},"a":{"__proto__":2}}'],
  ])('deletes at %s', (path, left) => {
    const result = without(body(), path);
    expect([JSON.stringify(result), Object.getPrototypeOf(result)]).toEqual([
      left,
      Object.prototype,
    ]);
  });

  test('goes no further than the data', () => {
    expectPathError(() => without(body(), '__proto__.__proto__.toString'), 'UNSAFE_PATH');
  });
});

test('omit does not follow a __proto__ that it has just deleted', () => {
  const body = JSON.parse('{"__proto__":{"toString":1}}');
  expect(Object.keys(k.omit(body, '__proto__', '__proto__.toString'))).toEqual([]);
});

test.each(['merge', 'defaultsDeep'])('%s takes the keys of an object into an array', (name) => {
  const make = () => ({ rows: [{ a: 1 }, { a: 2 }] });
  const source = { rows: { 1: { b: 3 } } };
  const expected = { rows: [{ a: 1 }, { a: 2, b: 3 }] };
  expect([ops[name]([make()], 0, source)[0], _[name](make(), source)]).toEqual([
    expected,
    expected,
  ]);
  const data = make();
  k.trySet(data, 'rows', source.rows, { merge: true });
  expect(data).toEqual(expected);
});
