// What every operation must refuse, and that a refusal leaves the data as it was.
import * as ops from 'keytrail/ops';
import { describe, expect, test } from 'vitest';
import { deepFreeze, expectPathError } from '../support/helpers';

// Name, a value that it changes, and its arguments.
const typed = [
  ['push', [1], 2],
  ['unshift', [1], 2, 3],
  ['insertAtIndex', [1], 2, 0],
  ['pop', [1, 2]],
  ['shift', [1, 2]],
  ['removeAtIndex', [1, 2, 3], 1],
  ['sortArray', [2, 1]],
  ['reverse', [2, 1]],
  ['reverse', 'ab'],
  ['merge', { a: { b: 1 } }, { a: { b: 2 }, c: 3 }],
  ['defaultsDeep', { a: {} }, { a: { b: 2 } }],
  ['toggleProperty', { a: 1, b: 2 }, 'a', 'b'],
  ['toggleProperty', { a: 1, z: 2 }, 'a', 'b'],
  ['sortObjectKeys', { b: 1, a: 2 }],
  ['sortObjectValues', { a: 2, b: 1 }],
  ['increment', 1],
  ['decrement', 1],
  ['appendString', 'a', 'b'],
  ['toggleBoolean', true],
  ['trim', ' a'],
  ['toUpperCase', 'a'],
  ['toLowerCase', 'A'],
];
const untyped = [
  ['remove', 1],
  ['renameKey', 1, 'other'],
  ['setDefault', undefined, 1],
];

function expectUnchanged(data, run, code = 'INVALID_VALUE') {
  const before = JSON.stringify(data);
  const error = expectPathError(run, code);
  expect(JSON.stringify(data)).toBe(before);
  return error;
}

describe.each([...typed, ...untyped].map(([name, value, ...rest]) => [name, value, rest]))(
  '%s of %j',
  (name, value, rest) => {
    const holder = () => ({ value: structuredClone(value), last: 0 });
    const run = (data, path) => ops[name](data, path, ...rest);

    test('changes no match if a later one is frozen', () => {
      const data = [holder(), deepFreeze(holder())];
      expectUnchanged(data, () => run(data, '[*].value'));
    });

    test('changes a copy of inherited data', () => {
      const defaults = { a: holder() };
      const [heir, plain] = [Object.create(defaults), { a: holder() }];
      run(heir, '*.value');
      expect(Object.keys(heir)).toEqual([]);
      run(heir, 'a.value');
      run(plain, 'a.value');
      expect(JSON.stringify(heir)).toBe(JSON.stringify(plain));
      expect(JSON.stringify(plain)).not.toBe(JSON.stringify(defaults));
      expect(JSON.stringify(defaults)).toBe(JSON.stringify({ a: holder() }));
    });

    test('refuses to name a prototype', () => {
      for (const selector of ['*.__proto__', '**.__proto__.value', 'a|__proto__'])
        expectPathError(() => run({}, selector), 'UNSAFE_PATH');
      const Widget = Object.assign(() => {}, { prototype: holder() });
      for (const path of ['Widget.prototype.value', '*.*.value'])
        expectUnchanged(Widget.prototype, () => run({ Widget }, path), 'UNSAFE_PATH');
    });

    test('takes an own __proto__ key that a wildcard meets for data', () => {
      const [data, plain] = [
        { ['__proto__']: structuredClone(value) },
        { key: structuredClone(value) },
      ];
      run(data, '*');
      run(plain, '*');
      expect(Object.values(data)).toEqual(Object.values(plain));
      expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
    });
  },
);

describe('a match of the wrong type', () => {
  const always = () => true;
  const readers = [
    ['deepFreeze', {}],
    ['unique', []],
    ['find', [], always],
    ['findIndex', [], always],
    ['group', [], always],
    ['sum', []],
    ['max', []],
    ['min', []],
    ['zipObject', [], 'rows[0].value'],
    ['filterObject', {}, always],
    ['mapObject', {}, always],
    ['pick', {}, []],
    ['omit', {}, []],
    ['countProperties', {}],
    ['flatten', {}],
    ['unflatten', {}],
    ['toInt', 1],
    ['toFloat', 1],
    ['getLength', ''],
  ];

  test.each([...typed, ...readers])('is refused by %s, with its path', (name, value, ...rest) => {
    for (const wrong of [null, new Date()]) {
      const data = { rows: [{ value: structuredClone(value) }, { value: wrong }] };
      const error = expectUnchanged(data, () => ops[name](data, 'rows[*].value', ...rest));
      expect(error.path).toEqual(['rows', 1, 'value']);
      expect(expectUnchanged(data, () => ops[name](data, 'rows[1].value', ...rest)).path).toBe(
        'rows[1].value',
      );
    }
  });

  test('is refused before any setter runs or anything is frozen, and is not shown', () => {
    const written = [];
    const data = {
      get a() {
        return 1;
      },
      set a(value) {
        written.push(value);
      },
      b: 'secret',
    };
    expect(expectPathError(() => ops.increment(data, '*'), 'INVALID_VALUE').message).toBe(
      'Expected a number but found a string. Fix the path or the data (path: b)',
    );
    expectPathError(() => ops.deepFreeze([written, 1], '[*]'), 'INVALID_VALUE');
    expect([written, Object.isFrozen(written)]).toEqual([[], false]);
  });

  test.each(['sum', 'max', 'min'])('in an array is refused by %s, with its index', (name) => {
    expect(expectPathError(() => ops[name]({ a: [1, null] }, 'a'), 'INVALID_VALUE').path).toEqual([
      'a',
      1,
    ]);
  });
});

test.each([
  ['increment', '1'],
  ['decrement', Number.NaN],
  ['appendString', 1],
  ['insertAtIndex', 'a', 0.5],
  ['removeAtIndex', undefined],
  ['sortArray', 'name'],
  ['sortObjectKeys', null],
  ['sortObjectValues', 1],
  ['find', {}],
  ['findIndex', {}],
  ['filterObject', 'a'],
  ['mapObject', undefined],
  ['group', {}],
  ['merge', null],
  ['defaultsDeep', []],
  ['renameKey', ['__proto__']],
  ['toggleProperty', 'a', undefined],
])('%s refuses the argument %j, even with no match', (name, ...rest) => {
  expectPathError(() => ops[name]({}, '*', ...rest), 'INVALID_VALUE');
});

test('a new key cannot be a way to a prototype', () => {
  expectPathError(() => ops.renameKey({ a: {} }, 'a', '__proto__'), 'UNSAFE_PATH');
  expectPathError(
    () =>
      ops.renameKey(
        Object.assign(() => {}, { a: {} }),
        'a',
        'prototype',
      ),
    'UNSAFE_PATH',
  );
  expectPathError(() => ops.toggleProperty([{ a: {} }], 0, 'a', '__proto__'), 'UNSAFE_PATH');
});

test.each([
  [
    'sortArray',
    [
      [2, 1],
      [4, 3],
    ],
  ],
  [
    'sortObjectValues',
    [
      { a: 2, b: 1 },
      { a: 4, b: 3 },
    ],
  ],
])('%s undoes earlier matches if the comparator throws', (name, data) => {
  const before = JSON.stringify(data);
  const fault = new TypeError('mine');
  const comparator = (one, other) => {
    if (one > 2) throw fault;
    return one - other;
  };
  expect(() => ops[name](data, '[*]', comparator)).toThrow(fault);
  expect(JSON.stringify(data)).toBe(before);
});

test.each([
  ['sealed', Object.seal],
  ['closed to new keys', Object.preventExtensions],
  ['locked at one element', (list) => Object.defineProperty(list, 1, { writable: false })],
])('an array that is %s is not left half moved', (_how, lock) => {
  const data = [[1, 2, 3], lock([1, 2, 3])];
  expectUnchanged(data, () => ops.shift(data, '[*]'));
  expectUnchanged(data, () => ops.unshift(data, '[*]', 8, 9));
  expectUnchanged(data, () => ops.remove(data, '[*][0]'));
});

test('swapValues and deepFreeze work on a copy of inherited data, and a swap is undone', () => {
  const defaults = { a: { n: 1 } };
  const heir = ops.swapValues(Object.assign(Object.create(defaults), { b: 2 }), 'a', 'b');
  expect({ ...ops.increment(heir, 'b.n') }).toEqual({ a: 2, b: { n: 2 } });
  expect(Object.isFrozen(ops.deepFreeze(Object.create(defaults), 'a').a)).toBe(true);
  expect([defaults, Object.isFrozen(defaults.a)]).toEqual([{ a: { n: 1 } }, false]);
  const data = { a: 1, b: Object.freeze({ c: 2 }) };
  expectUnchanged(data, () => ops.swapValues(data, 'a', 'b.c'));
});

test('a change at an empty path is refused, and not passed over', () => {
  expectPathError(() => ops.merge({ id: 1 }, [], { id: 2 }), 'INVALID_VALUE');
  expectPathError(() => ops.sortArray([2, 1], []), 'INVALID_VALUE');
});
