import fc from 'fast-check';
import {
  flattenPaths,
  formatPath,
  fromPointer,
  get,
  toPath,
  toPointer,
  unflattenPaths,
} from 'keytrail';
import { describe, expect, test } from 'vitest';
import { key, pathNoise } from '../support/arbitraries';
import { deepFreeze, expectPathError } from '../support/helpers';
import { payloads } from '../support/payloads';

const anyKey = fc.oneof(
  key,
  pathNoise,
  fc.string(),
  fc.constantFrom('__proto__', 'constructor', 'length', '~01', '/', '[#0]', '#0'),
);

test('toPath undoes formatPath, and fromPointer toPointer', () => {
  fc.assert(
    fc.property(fc.array(anyKey, { maxLength: 5 }), (keys) => {
      expect(toPath(formatPath(keys))).toEqual(keys);
      expect(fromPointer(toPointer(keys))).toEqual(keys);
    }),
    { numRuns: 5000 },
  );
});

test('formatPath quotes only what it must', () => {
  expect(formatPath(['a', 0, 'b c', 'd.e', '', 'f"]', -0, 1.5])).toBe(
    'a[0].b c["d.e"][""]["f\\"]"].-0["1.5"]',
  );
  expectPathError(() => formatPath([Symbol('tag')]), 'INVALID_VALUE');
});

describe('JSON Pointers', () => {
  // The document and the pointers are the examples of RFC 6901, sections 5 and 6.
  const document = {
    foo: ['bar', 'baz'],
    '': 0,
    'a/b': 1,
    'c%d': 2,
    'e^f': 3,
    'g|h': 4,
    'i\\j': 5,
    'k"l': 6,
    ' ': 7,
    'm~n': 8,
  };
  test.each([
    ['/foo', '#/foo', ['bar', 'baz']],
    ['/foo/0', '#/foo/0', 'bar'],
    ['/', '#/', 0],
    ['/a~1b', '#/a~1b', 1],
    ['/c%d', '#/c%25d', 2],
    ['/e^f', '#/e%5Ef', 3],
    ['/g|h', '#/g%7Ch', 4],
    ['/i\\j', '#/i%5Cj', 5],
    ['/k"l', '#/k%22l', 6],
    ['/ ', '#/%20', 7],
    ['/m~0n', '#/m~0n', 8],
  ])('%s and %s', (pointer, fragment, expected) => {
    expect(get(document, fromPointer(pointer))).toEqual(expected);
    expect(toPointer(fromPointer(fragment))).toBe(pointer);
  });

  test('the pointer to the whole document has no keys', () => {
    expect([fromPointer(''), fromPointer('#'), toPointer([])]).toEqual([[], [], '']);
  });

  test.each(['a/b', '/a~', '/a~2', '#a', '#/%zz', null])('%j is refused', (pointer) => {
    expectPathError(() => fromPointer(pointer), 'INVALID_POINTER');
  });

  test('toPointer takes any path', () => {
    expect(toPointer('a[0]["b/c"]')).toBe('/a/0/b~1c');
  });
});

describe('flattenPaths and unflattenPaths', () => {
  function expectRoundTrip(data) {
    const stored = JSON.stringify(flattenPaths(data));
    expect(JSON.stringify(unflattenPaths(JSON.parse(stored)))).toBe(JSON.stringify(data));
  }

  test('keep any JSON', () => {
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(null, 0, '', true),
        fc.array(tie('json'), { maxLength: 3 }),
        fc.dictionary(anyKey, tie('json'), { maxKeys: 4 }),
      ),
    }));
    fc.assert(fc.property(fc.oneof(json, fc.jsonValue()), expectRoundTrip), { numRuns: 5000 });
  });

  test('keep every webhook payload, and get reads each flat path', () => {
    expect(payloads.length).toBeGreaterThan(300);
    for (const payload of payloads) {
      expectRoundTrip(payload);
      const flat = flattenPaths(payload);
      expect(Object.keys(flat).map((path) => get(payload, path))).toEqual(Object.values(flat));
    }
  });

  // Users store this format. A row here must never change.
  test.each([
    [
      { rooms: { 0: 'hall' }, tags: [] },
      { 'rooms.0': 'hall', tags: [] },
    ],
    [{ a: [{ b: 1 }, {}] }, { 'a[0].b': 1, 'a[1]': {} }],
    [{ 'a.b': { '': { 'q"[': 1 } } }, { '["a.b"][""]["q\\"["]': 1 }],
    [[[1]], { '[0][0]': 1 }],
    [{ 0: 1 }, { 0: 1 }],
    [{}, {}],
    [[], { '': [] }],
    ['text', { '': 'text' }],
  ])('%j is %j', (nested, flat) => {
    expect(flattenPaths(nested)).toStrictEqual(flat);
    expect(unflattenPaths(flat)).toStrictEqual(nested);
  });

  test('keep a long array, and data as deep as a path may be', () => {
    expectRoundTrip({ list: Array(100_010).fill(0) });
    let deep = 1;
    for (let depth = 0; depth < 10_000; depth++) deep = [deep];
    expect(flattenPaths(unflattenPaths(flattenPaths(deep)))).toEqual({ ['[0]'.repeat(10_000)]: 1 });
    expectPathError(() => flattenPaths([deep]), 'PATH_TOO_LONG');
  });

  test('a cycle throws, and a shared object does not', () => {
    const data = { a: {} };
    data.a.self = data;
    expect(expectPathError(() => flattenPaths(data), 'CYCLE').path).toBe('a.self');
    const both = { n: 1 };
    expect(flattenPaths({ x: both, y: both })).toEqual({ 'x.n': 1, 'y.n': 1 });
  });

  test('what is not plain data is a leaf', () => {
    const on = new Date(0);
    expect(flattenPaths({ a: { on } })['a.on']).toBe(on);
  });

  test.each([
    [{ a: 1, 'a.b': 2 }],
    [{ 'a.b': 2, a: 1 }],
    [{ a: {}, 'a.b': 2 }],
    [{ 'a.b': 1, 'a["b"]': 2 }],
    [{ 'a[0]': 1, 'a.length': 0 }],
    [null],
  ])('unflattenPaths refuses %j, where it would lose a value', (flat) =>
    expectPathError(() => unflattenPaths(deepFreeze(flat)), 'INVALID_VALUE'),
  );

  test('unflattenPaths builds no huge array', () => {
    expect(unflattenPaths({ 'a[20261219]': 1 })).toStrictEqual({ a: { 20261219: 1 } });
    expectPathError(() => unflattenPaths({ 'a[0]': 1, 'a[20261219]': 1 }), 'INDEX_TOO_LARGE');
  });
});
