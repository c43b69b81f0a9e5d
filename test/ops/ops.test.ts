import * as ops from 'keytrail/ops';
import { describe, expect, test } from 'vitest';
import { deepFreeze, expectPathError } from '../support/helpers';
import { chain } from '../support/naive-select';

const descending = (one, other) => (one < other ? 1 : -1);
const [early, late] = [new Date(1), new Date(2)];
const ROOT = Symbol('the object itself');

// Name, the value before, arguments, the value after, and what is returned.
const changing = [
  ['push', [1], [2, 3], [1, 2, 3]],
  ['unshift', [1], [2, [3]], [2, [3], 1]],
  ['insertAtIndex', [1, 2], [9, 1], [1, 9, 2]],
  ['insertAtIndex', [1, 2], [9, -2], [9, 1, 2]],
  ['insertAtIndex', [1, 2], [9, -3], [9, 1, 2]],
  ['insertAtIndex', [1, 2], [9, 50], [1, 2, 9]],
  ['pop', [1, 2], [], [1], 2],
  ['pop', [], [], [], undefined],
  ['shift', [1, 2], [], [2], 1],
  ['removeAtIndex', [1, 2, 3], [1], [1, 3], 2],
  ['removeAtIndex', [1, 2, 3], [-3], [2, 3], 1],
  ['removeAtIndex', [1, 2, 3], [-4], [1, 2, 3], undefined],
  ['removeAtIndex', [1, 2, 3], [3], [1, 2, 3], undefined],
  ['sortArray', [10, 9, 1], [], [1, 9, 10]],
  ['sortArray', ['b', null, 2, 'B', Number.NaN, 1], [], [1, 2, 'B', 'b', null, Number.NaN]],
  ['sortArray', [late, early], [], [early, late]],
  ['sortArray', [1, 3, 2], [descending], [3, 2, 1]],
  ['reverse', [1, 2, 3], [], [3, 2, 1]],
  ['reverse', 'ae\u0301😀👍🏽🇳🇴👩‍💻', [], '👩‍💻🇳🇴👍🏽😀e\u0301a'],
  [
    'merge',
    { a: { b: 1 }, c: [1, 2] },
    [{ a: { d: 2 }, c: [3] }],
    { a: { b: 1, d: 2 }, c: [3, 2] },
  ],
  ['defaultsDeep', { a: { b: null } }, [{ a: { b: 2, c: 3 } }], { a: { b: null, c: 3 } }],
  ['toggleProperty', { a: 1, b: 2 }, ['a', 'b'], { a: 2, b: 1 }],
  ['toggleProperty', { on: 1, z: 2 }, ['on', 'off'], { off: 1, z: 2 }],
  ['toggleProperty', { off: 1, z: 2 }, ['on', 'off'], { on: 1, z: 2 }],
  ['toggleProperty', { z: 2 }, ['on', 'off'], { z: 2 }],
  ['sortObjectKeys', { b: 1, c: 2, a: 3 }, [], { a: 3, b: 1, c: 2 }],
  ['sortObjectKeys', { b: 1, c: 2, a: 3 }, [descending], { c: 2, b: 1, a: 3 }],
  ['sortObjectValues', { a: 10, b: 9, c: 11 }, [], { b: 9, a: 10, c: 11 }],
  ['sortObjectValues', { a: 10, b: 9, c: 11 }, [descending], { c: 11, a: 10, b: 9 }],
  ['increment', 1, [], 2],
  ['increment', 1, [0.5], 1.5],
  ['decrement', 1, [], 0],
  ['decrement', 1, [3], -2],
  ['appendString', 'a', ['b'], 'ab'],
  ['toggleBoolean', true, [], false],
  ['trim', ' a b\n', [], 'a b'],
  ['toUpperCase', 'aB', [], 'AB'],
  ['toLowerCase', 'aB', [], 'ab'],
  ['setDefault', undefined, [1], 1],
  ['setDefault', null, [1], null],
].map((row) => (row.length === 4 ? [...row, ROOT] : row));

describe.each(changing)('%s of %j with %j', (name, before, rest, after, returned) => {
  const holder = () => ({ value: structuredClone(before) });

  test('at a path', () => {
    const data = { a: holder() };
    const held = data.a.value;
    expect(ops[name](data, 'a.value', ...rest)).toBe(returned === ROOT ? data : returned);
    expect(data.a.value).toStrictEqual(after);
    expect(JSON.stringify(data.a.value)).toBe(JSON.stringify(after));
    if (held instanceof Object) expect(data.a.value).toBe(held);
  });

  test('at each match, and once in an object that is matched twice', () => {
    const shared = holder();
    const data = [holder(), shared, shared, holder()];
    const result = ops[name](data, '[!-1].value', ...rest);
    expect(result).toStrictEqual(returned === ROOT ? data : [returned, returned, returned]);
    expect(data.map(({ value }) => value)).toStrictEqual([after, after, after, before]);
  });
});

// Name, the value, arguments, and what is returned.
const reading = [
  ['unique', [1, 2, 1, Number.NaN, Number.NaN], [], [1, 2, Number.NaN]],
  ['find', [1, 5, 7], [(each) => each > 1], 5],
  ['find', [1], [() => false], undefined],
  ['findIndex', [1, 5, 7], [(each, index) => each > 1 && index > 1], 2],
  ['findIndex', [1], [() => false], -1],
  [
    'filterObject',
    { a: 1, b: 2, c: 3 },
    [(value, key) => value > 2 || key === 'a'],
    { a: 1, c: 3 },
  ],
  ['mapObject', { a: 1 }, [(value, key) => key + value], { a: 'a1' }],
  ['pick', { a: 1, b: { c: 2, d: 3 } }, [['a', 'b.c', 'none']], { a: 1, b: { c: 2 } }],
  ['omit', { a: 1, b: { c: 2, d: 3 } }, [['a', 'b.c']], { b: { d: 3 } }],
  ['countProperties', { a: 1, b: undefined }, [], 2],
  ['flatten', { a: { b: [1] } }, [], { 'a.b[0]': 1 }],
  ['flatten', Object.assign(new (class {})(), { a: { b: 1 } }), [], { 'a.b': 1 }],
  ['unflatten', { 'a.b[0]': 1 }, [], { a: { b: [1] } }],
  ['toInt', '-12.7px', [], -12],
  ['toInt', '1e3', [], 1000],
  ['toInt', -0.5, [], 0],
  ['toInt', 1e21, [], 1e21],
  ['toInt', 'abc', [], Number.NaN],
  ['toFloat', ' 1.5 kg', [], 1.5],
  ['toFloat', true, [], 1],
  ['getLength', 'abc', [], 3],
  ['getLength', [1, 2], [], 2],
  ['getLength', new Set([1]), [], 1],
  ['getLength', { length: 9 }, [], 1],
  ['group', [1, 2, 3], [(each) => each > 1], { false: [1], true: [2, 3] }],
  ['group', [{ a: { b: 'x' } }, {}], ['a.b'], { x: [{ a: { b: 'x' } }], undefined: [{}] }],
  ['sum', [1, 2.5], [], 3.5],
  ['sum', [], [], 0],
  ['max', [Number.NaN, -3, -1, -2], [], -1],
  ['max', [early, late], [], late],
  ['max', [], [], undefined],
  ['min', [10, 9, 11], [], 9],
  ['min', ['b', 'a'], [], 'a'],
  ['cloneDeep', { a: [1] }, [], { a: [1] }],
];

test.each(reading)(
  '%s of %j with %j reads, at a path and at each match',
  (name, value, rest, expected) => {
    const data = deepFreeze({ a: { value }, b: { value }, c: {} });
    expect(ops[name](data, 'a.value', ...rest)).toStrictEqual(expected);
    expect(ops[name](data, '*.value', ...rest)).toStrictEqual([expected, expected]);
    expect(ops[name](data, 'c.value', ...rest)).toBeUndefined();
    expect(ops[name](data, 'c.*', ...rest)).toEqual([]);
  },
);

describe('questions', () => {
  const data = {
    none: undefined,
    nil: null,
    zero: 0,
    nan: Number.NaN,
    one: 1,
    no: false,
    blank: '',
    off: ' False',
    naught: '0',
    list: [],
    full: [0],
    object: {},
    map: new Map(),
    date: early,
    fn() {},
  };

  test.each([
    ['isArray', 'list full'],
    ['isNumber', 'zero nan one'],
    ['isString', 'blank off naught'],
    ['isObject', 'object map date'],
    ['isNil', 'none nil missing'],
    ['isFunction', 'fn'],
    ['isDate', 'date'],
    ['isEmpty', 'none nil blank list object map missing'],
    ['toBoolean', 'one list full object map date fn'],
    ['hasValue', 'zero nan one no blank off naught list full object map date fn'],
  ])('%s holds for %s', (name, expected) => {
    const keys = Object.keys(data);
    expect([...keys, 'missing'].filter((key) => ops[name](data, key) === true).join(' ')).toBe(
      expected,
    );
    expect(ops[name](data, '*')).toEqual(keys.map((key) => expected.split(' ').includes(key)));
  });

  test('typeOf', () => {
    expect(ops.typeOf(data, 'missing.a')).toBe('undefined');
    expect(ops.typeOf(data, 'nil|one|list|date|fn')).toEqual([
      'null',
      'number',
      'array',
      'object',
      'function',
    ]);
  });
});

describe('a plain path', () => {
  test.each([
    ['push', [1], [1]],
    ['unshift', [1], [1]],
    ['insertAtIndex', [1, 3], [1]],
    ['increment', [], 1],
    ['decrement', [], -1],
    ['appendString', ['a'], 'a'],
    ['toggleBoolean', [], true],
    ['setDefault', [1], 1],
    ['merge', [{ x: 1 }], { x: 1 }],
    ['defaultsDeep', [{ x: 1 }], { x: 1 }],
  ])('is created by %s', (name, rest, value) => {
    expect(ops[name]({}, 'a[0].b', ...rest)).toStrictEqual({ a: [{ b: value }] });
  });

  test.each(
    'pop shift sortArray reverse remove deepFreeze sortObjectKeys sortObjectValues trim toUpperCase toLowerCase'.split(
      ' ',
    ),
  )('is not created by %s', (name) => {
    const data = {};
    ops[name](data, 'a.b');
    expect(data).toStrictEqual({});
  });

  test('reads as in the core', () => {
    expect(ops.increment({ 'a.b': 1, a: { b: 1 } }, 'a.b')).toEqual({ 'a.b': 2, a: { b: 1 } });
    expect(ops.increment({ '*': 1, a: 1 }, ['*'])).toEqual({ '*': 2, a: 1 });
    expect(ops.increment({ '*': 1, a: 1 }, '["*"]')).toEqual({ '*': 2, a: 1 });
    expect(ops.increment({}, 'a[b.c]d')).toEqual({ a: { b: { c: { d: 1 } } } });
    expect(ops.increment({}, 'toString')).toEqual({ toString: 1 });
    expect(ops.typeOf({ a: 1 }, [])).toBe('undefined');
    expect(ops.typeOf({ a: 'text' }, 'a.length')).toBe('number');
    expect(ops.typeOf({}, [])).toBe('undefined');
    expect(ops.hasValue({}, 'toString')).toBe(false);
    expect(ops.sum(Object.create({ a: [1, 2] }), 'a')).toBe(3);
  });

  test('goes through the accessors of a class', () => {
    class Basket {
      #count = 0;
      #items = [];
      get count() {
        return this.#count;
      }
      set count(count) {
        this.#count = count;
      }
      get items() {
        return this.#items;
      }
    }
    const basket = ops.push(ops.increment(new Basket(), 'count'), 'items', 'a');
    expect([basket.count, basket.items, Object.keys(basket)]).toEqual([1, ['a'], []]);
  });
});

test('unshift keeps the order of very many values', () => {
  const values = Array.from({ length: 70_000 }, (_, at) => at);
  expect(ops.unshift({ a: [-1] }, 'a', ...values).a).toEqual([...values, -1]);
});

test('reverse takes strings along with the array that holds them', () => {
  expect(ops.reverse({ a: ['ab', ['cd', 'ef']] }, 'a.**')).toEqual({ a: [['fe', 'dc'], 'ba'] });
});

describe('remove', () => {
  test.each([
    ['list[1]', [0, 2, 3]],
    ['list[1-2]', [0, 3]],
    ['list[!1]', [1]],
    ['list[4]', [0, 1, 2, 3]],
    ['list.-1', [0, 1, 2, 3]],
    [
      ['list', '0'],
      [1, 2, 3],
    ],
  ])('%j closes the gaps', (path, left) => {
    const list = [0, 1, 2, 3];
    ops.remove({ list }, path);
    expect(list).toStrictEqual(left);
  });

  test('takes a hole at a plain path for an element, as the copying remove does', () => {
    expect(ops.remove(Object.assign([], { 1: 'a' }), 0)).toStrictEqual(['a']);
  });

  test('takes an element out of a shared array once', () => {
    const list = [0, 1, 2];
    expect(ops.remove({ a: list, b: list }, '*[0]')).toEqual({ a: [1, 2], b: [1, 2] });
  });
});

describe('renameKey', () => {
  test('renames name and label to title, except in users', () => {
    const data = {
      products: [
        { id: '1', name: 'Lamp' },
        { name: 'Desk', id: '2' },
      ],
      categories: [{ id: '3', label: 'Office' }],
      users: [{ id: '4', name: 'Ada' }],
    };
    expect(ops.renameKey(data, '*!users[*].name|label', 'title')).toBe(data);
    expect(JSON.stringify(data)).toBe(
      JSON.stringify({
        products: [
          { id: '1', title: 'Lamp' },
          { title: 'Desk', id: '2' },
        ],
        categories: [{ id: '3', title: 'Office' }],
        users: [{ id: '4', name: 'Ada' }],
      }),
    );
  });

  test('renames matches inside matches, and in a shared object', () => {
    const shared = { a: { a: 1 } };
    expect(ops.renameKey([shared, shared], '**.a', 'b')).toEqual([
      { b: { b: 1 } },
      { b: { b: 1 } },
    ]);
  });

  test('leaves a missing key, and one that has the name already', () => {
    expect(ops.renameKey({ a: 1 }, 'none', 'a')).toEqual({ a: 1 });
    expect(ops.renameKey({ 1: 1 }, '1', 1)).toEqual({ 1: 1 });
  });

  test.each([
    [{ name: 1, title: undefined }, [1, 'name']],
    [{ name: 1, label: 2 }, [1, 'label']],
    [['x'], [1, 0]],
  ])('refuses %j, and changes nothing', (second, path) => {
    const data = [{ name: 1, id: 2 }, second];
    const before = JSON.stringify(data);
    expect(
      expectPathError(() => ops.renameKey(data, '[*].name|label|0', 'title'), 'INVALID_VALUE').path,
    ).toEqual(path);
    expect(JSON.stringify(data)).toBe(before);
  });
});

describe('setDefault', () => {
  test('fills in the keys after the last wildcard, each with its own copy', () => {
    const data = ops.setDefault([{}, { a: { tags: [1] } }, {}, null, []], '[*].a.tags', []);
    expect(data).toStrictEqual([
      { a: { tags: [] } },
      { a: { tags: [1] } },
      { a: { tags: [] } },
      null,
      [],
    ]);
    expect(data[0].a.tags).not.toBe(data[2].a.tags);
  });

  test('fills in each key of a last choice', () => {
    expect(ops.setDefault({ a: 1 }, 'a|b', 0)).toEqual({ a: 1, b: 0 });
    expect(ops.setDefault([{ b: 1 }], '[*].a|b', 0)).toEqual([{ a: 0, b: 1 }]);
  });

  test('fills in what a last wildcard finds undefined', () => {
    expect(ops.setDefault([1, undefined], '[*]', 0)).toEqual([1, 0]);
    expect(ops.setDefault({ a: undefined }, '**', 0)).toEqual({ a: 0 });
  });
});

describe('two paths', () => {
  test('swapValues exchanges values, in pairs for selectors', () => {
    expect(ops.swapValues({ a: [1, 2, 3] }, 'a[0]', 'a[-1]')).toEqual({ a: [3, 2, 1] });
    expect(ops.swapValues({ a: 1, b: undefined }, 'a', 'b')).toEqual({ a: undefined, b: 1 });
    expect(ops.swapValues({ a: [1] }, 'a', 'a')).toEqual({ a: [1] });
    const shared = { x: 1, y: 2 };
    expect(ops.swapValues([shared, shared, { x: 3, y: 4 }], '[*].x', '[*].y')).toEqual([
      { x: 2, y: 1 },
      { x: 2, y: 1 },
      { x: 4, y: 3 },
    ]);
  });

  test.each([
    ['a', 'a[0]', 'INVALID_VALUE'],
    ['a[*]', 'b', 'INVALID_VALUE'],
    ['a[*]', 'b|none', 'INVALID_VALUE'],
    ['**', '**', 'INVALID_VALUE'],
    ['b', 'a[2]', 'MISSING'],
    ['none.c', 'b', 'MISSING'],
    [[], 'b', 'INVALID_VALUE'],
  ])('swapValues refuses %j with %j', (one, other, code) => {
    const data = { a: [1, 2], b: 3 };
    expectPathError(() => ops.swapValues(data, one, other), code);
    expect(data).toEqual({ a: [1, 2], b: 3 });
  });

  test('isEqual compares deeply', () => {
    const data = { a: [[1], [2]], b: [[1], [3]] };
    expect(ops.isEqual(data, 'a[0]', 'b[0]')).toBe(true);
    expect(ops.isEqual(data, 'a', 'b')).toBe(false);
    expect(ops.isEqual(data, 'a[*]', 'b[*]')).toEqual([true, false]);
    expect(ops.isEqual(data, 'a[1]', '*[*]')).toEqual([false, true, false, false]);
    expectPathError(() => ops.isEqual(data, 'a[*]', '*[*]'), 'INVALID_VALUE');
  });

  test('zipObject pairs keys with values', () => {
    const data = { head: ['a', 'b'], rows: [[1, 2, 3], [4]] };
    expect(ops.zipObject(data, 'head', 'rows[0]')).toStrictEqual({ a: 1, b: 2 });
    expect(ops.zipObject(data, 'head', 'rows[*]')).toStrictEqual([
      { a: 1, b: 2 },
      { a: 4, b: undefined },
    ]);
    expect(ops.zipObject(data, 'head', 'none')).toBeUndefined();
    expect(
      expectPathError(() => ops.zipObject(data, 'rows', 'head'), 'INVALID_VALUE').path,
    ).toEqual(['rows', 0]);
  });
});

describe('deep operations', () => {
  test('cloneDeep shares only what it cannot copy, and keeps cycles and classes', () => {
    class Point {
      at = [1];
    }
    const value = {
      point: new Point(),
      map: new Map([['a', {}]]),
      set: new Set([{}]),
      date: early,
      pattern: /a/g,
      bytes: Buffer.from('a'),
      buffer: new ArrayBuffer(1),
      view: new DataView(new ArrayBuffer(2), 1),
    };
    const data = { value: { ...value, fn() {} } };
    data.value.self = data.value;
    const copy = ops.cloneDeep(data, 'value');
    expect(copy).toStrictEqual(data.value);
    expect(Object.keys(value).filter((key) => copy[key] === value[key])).toEqual([]);
    expect(copy.self).toBe(copy);
    expect(copy.point.at).not.toBe(value.point.at);
    expect(copy.map.get('a')).not.toBe(value.map.get('a'));
    expect([...copy.set][0]).not.toBe([...value.set][0]);
    copy.bytes[0] = 0;
    expect(`${value.bytes}`).toBe('a');
  });

  test('deepFreeze freezes objects and arrays at and below the path only', () => {
    const a = {
      list: [{}],
      frozen: Object.freeze({ inner: {} }),
      bytes: new Uint8Array(1),
      Object,
    };
    a.self = a;
    const data = ops.deepFreeze({ a, b: {} }, 'a');
    expect([a, a.list, a.list[0], a.frozen.inner].every(Object.isFrozen)).toBe(true);
    expect([data, data.b, Object].some(Object.isFrozen)).toBe(false);
  });

  test('merge gives each match its own copy of the source', () => {
    const [one, other] = ops.merge([{}, {}], '[*]', { a: [] });
    expect(one.a).not.toBe(other.a);
  });

  test('all survive 100,000 levels', () => {
    const bottom = { n: 1 };
    const data = chain(100_000, bottom, (next) => ({ n: 1, next }));
    ops.renameKey(ops.setDefault(ops.increment(data, '**.n'), '**.on', true), '**.n', 'm');
    expect(bottom).toEqual({ m: 2, on: true });
    expect(ops.typeOf(ops.cloneDeep(ops.remove(data, '**.on'), 'next'), '**.m')).toHaveLength(
      100_000,
    );
    ops.deepFreeze(data, '**.next');
    expect([bottom, Object.isFrozen(bottom)]).toEqual([{ m: 2 }, true]);
  });
});
