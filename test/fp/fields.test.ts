import * as f from 'keytrail/fp';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { deepFreeze, expectPathError } from '../support/helpers';

const total = ({ a, b }) => a + b;
const double = (n) => n * 2;
const method = { hooks: { start: double, name: 'x' } };

/** A helper, its arguments and its result. */
const cases = [
  ['createObj', ['foo.bar', 'happy'], { foo: { bar: 'happy' } }],
  ['createObj', [['baz', 0], { a: 1 }], { baz: [{ a: 1 }] }],
  ['toObject', ['a', 'b', [{ a: 'a1', b: 'b2' }]], { a1: 'b2' }],
  ['toObject', [['a', 'id'], total, { x: { a: { id: 1, valueOf: () => 1 }, b: 2 } }], { 1: 3 }],
  ['toObject', [double, 'none', null], {}],
  ['setIn', ['foo', {}, 'bar'], { foo: 'bar' }],
  ['setIn', ['a', { b: 1 }, 2], { a: 2, b: 1 }],
  ['setVal', [2, { b: 1 }, 'a.c'], { a: { c: 2 }, b: 1 }],
  ['setVal', [undefined, { b: 1 }, 'b'], { b: undefined }],
  ['setState', [{ b: 1 }, 'a', 2], { a: 2, b: 1 }],
  ['setField', ['c.d', total, { a: 1, b: 2 }], { a: 1, b: 2, c: { d: 3 } }],
  ['addField', ['c', total, { a: 1, b: 2 }], { a: 1, b: 2, c: 3 }],
  ['setFieldHas', ['c', total, { a: 1, b: 2, c: null }], { a: 1, b: 2, c: 3 }],
  ['setFieldWhen', ['c', total, ({ a }) => a > 0, { a: 1, b: 2 }], { a: 1, b: 2, c: 3 }],
  ['setFieldWith', ['c', 'a.n', double, { a: { n: 2 } }], { a: { n: 2 }, c: 4 }],
  ['replaceField', ['a.n', String, { a: { n: 0 } }], { a: { n: '0' } }],
  ['updateTo', [String, 'a.n', {}], { a: { n: 'undefined' } }],
  [
    'updateToWhen',
    [Array, _.isPlainObject, 'foo', { foo: { a: 'happy' } }],
    { foo: [{ a: 'happy' }] },
  ],
  [
    'mergeFields',
    [({ a, b }) => ({ a4: a * 4, b3: b * 3 }), { a: 2, b: 3 }],
    { a: 2, b: 3, a4: 8, b3: 9 },
  ],
  ['mergeFields', [() => undefined, { a: 2 }], { a: 2 }],
  ['mergeWith', [{ a: 1 }, { a: 2, b: 4 }], { a: 1, b: 4 }],
  ['mergeWith', [{ a: { x: 1 } }, { a: { y: 2 } }], { a: { x: 1 } }],
  ['mergeFieldsWith', ['a.n', (n) => ({ n }), { a: { n: 1 } }], { a: { n: 1 }, n: 1 }],
  ['copy', ['a.n', 'b[0]', { a: { n: 0 } }], { a: { n: 0 }, b: [0] }],
  ['move', ['foo', 'bar', { foo: 1, baz: 2 }], { bar: 1, baz: 2 }],
  ['move', ['a.b', 'c', { a: { b: null } }], { a: {}, c: null }],
  ['move', ['a', 'a.b', { a: { x: 1 } }], { a: { b: { x: 1 } } }],
  ['move', ['a.b', 'a', { a: { b: 1, x: 2 } }], { a: 1 }],
  ['move', ['a', 'a', { a: 1 }], { a: 1 }],
  ['move', ['a', 'b', { a: undefined, b: 1 }], { b: 1 }],
  ['move', ['a_b', _.camelCase, { a_b: 1 }], { aB: 1 }],
  [
    'moveAll',
    [_.camelCase, ['a_b', 'c.d', 'none'], { a_b: 1, c: { d: 2 }, e_f: 3 }],
    { aB: 1, c: {}, cD: 2, e_f: 3 },
  ],
  [
    'renameFields',
    [
      { foo: 'bar', bin_baz: _.camelCase },
      { foo: 1, bin_baz: 2, bar: 3, other: 4 },
    ],
    { bar: 1, binBaz: 2, other: 4 },
  ],
  [
    'renameFields',
    [
      { a: 'b', b: 'a' },
      { a: 1, b: 2 },
    ],
    { a: 2, b: 1 },
  ],
  [
    'renameFields',
    [
      { a: 'c', b: 'c.n' },
      { a: { m: 1 }, b: 2 },
    ],
    { c: { m: 1, n: 2 } },
  ],
  ['findValueAt', [['c', 'b', 'a'], { a: 'foo', b: 'bar', c: null }], null],
  ['findValueAt', [['c', 'b', 'a'], { a: 'foo', b: false, c: '' }], false],
  ['findValueAt', [['x', ['a', 'n']], { a: { n: 0 } }], 0],
  ['findValueAt', [['x', 'a'], { a: '' }], undefined],
  ['findAt', [['c', 'b', 'a'], { a: 'foo', b: 'bar', c: null }], 'bar'],
  ['findAt', [['c', 'b', 'a'], { a: 'foo', b: false, c: '' }], 'foo'],
  ['findAt', [['a'], { a: 0 }], undefined],
  ['getFields', [{ bar: f.get('foo') }, { foo: 'happy' }], { bar: 'happy' }],
  [
    'getFields',
    [{ bar: 'foo', 'a.b': ['foo', 'length'] }, { foo: 'happy' }],
    { bar: 'happy', 'a.b': 5 },
  ],
  ['doProp', [_.isString, 'foo', { foo: 'bar' }], true],
  ['doProp', [_.isString, 'foo', { foo: 2 }], false],
  ['propDo', ['foo', _.isString, { foo: 'bar' }], true],
  ['propDo', ['foo', _.isString, { foo: 2 }], false],
  ['doPropOf', [double, { a: { n: 2 } }, 'a.n'], 4],
  ['hasMethodAt', ['hooks.start', method], true],
  ['hasMethodAt', ['hooks.name', method], false],
  ['hasMethodOf', [method, 'hooks.name.trim'], true],
  ['hasMethodOf', [method, 'hooks.stop'], false],
  ['transformHas', ['a.n', double, { a: { n: 2 } }], 4],
];

/** Every way to spread a list over calls. */
function splits([first, ...rest]) {
  if (rest.length === 0) return [[[first]]];
  return splits(rest).flatMap(([call, ...later]) => [
    [[first], call, ...later],
    [[first, ...call], ...later],
  ]);
}

test.each(cases)('%s%j, however it is curried', (name, args, expected) => {
  for (const calls of splits(deepFreeze(args))) {
    // As `Array.prototype.map` would, the last call passes more.
    calls.push([...calls.pop(), 0, []]);
    expect(calls.reduce((helper, call) => helper(...call), f[name])).toStrictEqual(expected);
  }
});

test('a partly applied helper can be used again', () => {
  const moveA = f.move('a');
  expect([moveA('b')({ a: 1 }), moveA('c', { a: 2 })]).toEqual([{ b: 1 }, { c: 2 }]);
});

describe('where there is nothing to do', () => {
  const fail = () => expect.unreachable();
  const item = deepFreeze({
    zero: 0,
    no: false,
    text: 'a',
    list: [0],
    at: new Date(0),
    gone: undefined,
  });

  test.each([
    ...['zero', 'no', 'text', 'list', 'at'].map((path) => ['addField', [path, fail]]),
    ...['none.x', 'gone', 'toString'].flatMap((path) => [
      ['setFieldHas', [path, fail]],
      ['replaceField', [path, fail]],
      ['transformHas', [path, fail]],
      ['copy', [path, 'text']],
    ]),
    ['setFieldWhen', ['text', fail, () => false]],
    ['updateToWhen', [fail, _.isPlainObject, 'text']],
    ['move', ['none.x', 'text']],
    ['move', [[], 'text']],
  ])('%s%j gives the item itself', (name, args) => {
    expect(f[name](...args, item)).toBe(item);
  });
});

test.each([[undefined], [null], [''], [[]], [{}]])('addField fills %j', (empty) => {
  expect(f.addField('a', () => 1, { a: empty })).toEqual({ a: 1 });
});

test('what is off the path is shared, and a class is kept', () => {
  class Order {
    lines = [];
    old = 1;
  }
  const order = new Order();
  for (const step of [
    f.move('old', 'fresh'),
    f.mergeWith({ fresh: 1 }),
    f.setField('fresh', () => 1),
  ]) {
    expect(step(order)).toBeInstanceOf(Order);
    expect(step(order).lines).toBe(order.lines);
  }
});

test('no prototype gets into the data', () => {
  expectPathError(() => f.copy('__proto__', 'a', {}), 'UNSAFE_PATH');
  expectPathError(() => f.move('a', () => '__proto__.x', { a: 1 }), 'UNSAFE_PATH');
  expect(f.copy('constructor.prototype', 'a', {})).toEqual({});
});

test('a merge refuses an item that cannot be copied', () => {
  expectPathError(() => f.mergeWith({ a: 1 }, new Map()), 'INVALID_VALUE');
});
