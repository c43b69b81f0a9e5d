import { getOrSetDefault, set, setWith, unset, update, updateWith } from 'keytrail';
import { describe, expect, test, vi } from 'vitest';
import { deepFreeze, expectPathError } from '../../support/helpers';

describe('parents', () => {
  test.each([
    [{}, 'a[0].b', { a: [{ b: 1 }] }],
    [{}, 'users.20261219.name', { users: { 20261219: { name: 1 } } }],
    [{}, ['a', 100_001], { a: { 100001: 1 } }],
    [{}, ['a', -0], { a: { '-0': 1 } }],
    [{}, 'a.01', { a: { '01': 1 } }],
    [{ owner: null }, 'owner.id', { owner: { id: 1 } }],
    [{ a: 'text' }, 'a[0]', { a: [1] }],
    [{ a: {} }, 'a[0]', { a: { 0: 1 } }],
    [{}, 'team.constructor', { team: { constructor: 1 } }],
    [{}, 'prototype.toString.x', { prototype: { toString: { x: 1 } } }],
  ])('set(%j, %j, 1)', (data, path, expected) => {
    expect(set(data, path, 1)).toEqual(expected);
  });

  test('an index of 100,000 still makes an array, and so many holes may be opened', () => {
    expect(set({}, 'a[100000]', 1).a).toHaveLength(100_001);
    expect(set([0], 100_001, 1)).toHaveLength(100_002);
  });

  test('more holes are refused, also by way of length', () => {
    const data = { list: [0] };
    expect(
      expectPathError(() => set(data, 'list[100002].id', 1), 'INDEX_TOO_LARGE').message,
    ).toContain('Use an object in place of the array');
    expectPathError(() => set(data, 'list.length', 1e9), 'INDEX_TOO_LARGE');
    expect(data).toEqual({ list: [0] });
  });

  test('an own function is a container', () => {
    const data = { run() {} };
    set(data, 'run.label', 'x');
    expect(data.run.label).toBe('x');
  });
});

describe('a proxy', () => {
  test('that validates speaks for itself, as a setter does', () => {
    const fault = new TypeError('The age must be a number');
    const person = new Proxy(
      { age: 36 },
      {
        set() {
          throw fault;
        },
      },
    );
    expect(() => set({ person }, 'person.age', 'old')).toThrow(fault);
    expect(() => setWith({ person }, 'person.born.year', 1815, Object)).toThrow(fault);
    expect({ ...person }).toEqual({ age: 36 });
  });

  test('that only refuses is read-only', () => {
    const view = new Proxy({ age: 36 }, { set: () => false });
    expectPathError(() => set(view, 'age', 37), 'INVALID_VALUE');
  });
});

describe('inheritance', () => {
  class Box {
    #inner = { n: 1 };
    get inner() {
      return this.#inner;
    }
    get nothing() {
      return undefined;
    }
    set checked(_value) {
      throw new TypeError('from the setter');
    }
  }

  test('a write enters a class getter', () => {
    const box = set(new Box(), 'inner.n', 2);
    expect(box.inner).toEqual({ n: 2 });
    expect(Object.keys(box)).toEqual([]);
    expect(unset(box, 'inner.n')).toBe(true);
    expect(box.inner).toEqual({});
  });

  test('a getter without a setter refuses the write, and a setter speaks for itself', () => {
    expectPathError(() => set(new Box(), 'nothing.x', 1), 'INVALID_VALUE');
    expect(() => set(new Box(), 'checked', 1)).toThrow('from the setter');
  });

  test.each([
    ['open', (defaults) => defaults],
    ['frozen', deepFreeze],
  ])(
    '%s inherited data is copied, so that later writes cannot reach it either',
    (_name, prepare) => {
      const original = () => ({ db: { port: 1, pool: { max: 2 }, hosts: ['a'] }, name: 'base' });
      const defaults = prepare(original());
      const config = Object.create(defaults);
      set(config, 'db.port', 5);
      set(config, 'db.pool.max', 6);
      set(config, 'db.hosts[1]', 'b');
      set(config, 'name', 'mine');
      expect({ ...config }).toEqual({
        db: { port: 5, pool: { max: 6 }, hosts: ['a', 'b'] },
        name: 'mine',
      });
      expect(defaults).toEqual(original());
    },
  );

  test('cyclic inherited data is copied with its cycle', () => {
    const ring = { n: 1 };
    ring.self = ring;
    const { ring: copy } = set(Object.create({ ring }), 'ring.n', 2);
    expect(copy.self).toBe(copy);
    expect(ring.n).toBe(1);
  });

  test('an inherited parent that cannot be copied is refused', () => {
    const cache = new Map();
    const data = Object.create({ cache, deep: { cache } });
    expectPathError(() => set(data, 'cache.x', 1), 'INVALID_VALUE');
    expectPathError(() => set(data, 'deep.cache.x', 1), 'INVALID_VALUE');
    expect([Object.keys(data), Object.keys(cache)]).toEqual([[], []]);
  });

  test('unset copies inherited data only when there is something to delete', () => {
    const defaults = { db: { port: 1, host: 'h' } };
    const config = Object.create(defaults);
    unset(config, 'db.none');
    unset(config, 'db');
    expect(Object.keys(config)).toEqual([]);
    expect(unset(config, 'db.port')).toBe(true);
    expect(config.db).toEqual({ host: 'h' });
    expect(defaults.db.port).toBe(1);
  });

  test('update sees inherited data, but no inherited function', () => {
    expect(update(Object.create({ n: 1 }), 'n', (n) => n + 1).n).toBe(2);
    expect(update({}, 'valueOf', (n) => (n ?? 0) + 1)).toEqual({ valueOf: 1 });
  });
});

describe('a write that throws has changed nothing', () => {
  const fail = () => {
    throw new Error('from the callback');
  };

  test('when a callback throws', () => {
    const data = { a: 5 };
    expect(() => update(data, 'a.b.c', fail)).toThrow('from the callback');
    expect(() => updateWith(data, 'a.b.c', fail, Object)).toThrow('from the callback');
    expect(() => setWith(data, 'a.b.c.d', 1, (_found, key) => (key === 'c' ? fail() : {}))).toThrow(
      'from the callback',
    );
    expect(data).toEqual({ a: 5 });
  });

  test('when a customizer led it into containers that are in use', () => {
    const inUse = [1];
    const data = Object.freeze({ inUse });
    expectPathError(() => setWith(data, 'other[3]', 1, () => inUse), 'INVALID_VALUE');
    expectPathError(() => setWith(data, 'other[0]', 2, () => inUse), 'INVALID_VALUE');
    expectPathError(() => setWith(data, 'other.length', 0, () => inUse), 'INVALID_VALUE');
    expect(inUse).toStrictEqual([1]);
  });

  test.each([Object.freeze, Object.seal, Object.preventExtensions])(
    'when the parent is closed by %o',
    (close) => {
      const data = { a: close({ n: 1 }) };
      expectPathError(() => set(data, 'a.b.c', 1), 'INVALID_VALUE');
      expect(data).toEqual({ a: { n: 1 } });
    },
  );
});

test('unset returns false for a property that cannot be deleted', () => {
  expect(unset(Object.freeze({ a: 1 }), 'a')).toBe(false);
});

test('update keeps what the updater wrote beside the path', () => {
  const data = {};
  update(data, 'a.b', () => set(data, 'a.c', 1).a.c + 1);
  expect(data).toEqual({ a: { b: 2, c: 1 } });
});

describe('getOrSetDefault', () => {
  test('returns the stored reference, on the first call too', () => {
    const data = {};
    const first = [];
    expect(getOrSetDefault(data, 'a[0].list', first)).toBe(first);
    expect(getOrSetDefault(data, 'a[0].list', [])).toBe(first);
    expect(data).toEqual({ a: [{ list: [] }] });
  });

  test('keeps every value but undefined', () => {
    for (const n of [null, 0, '', false]) expect(getOrSetDefault({ a: { n } }, 'a.n', 5)).toBe(n);
    expect(getOrSetDefault({ a: { n: undefined } }, 'a.n', 5)).toBe(5);
    expect(getOrSetDefault(Object.create({ a: { n: 1 } }), 'a.n', 5)).toBe(1);
  });

  test('takes an inherited function for missing', () => {
    const list = [];
    expect(getOrSetDefault({}, 'toString', list)).toBe(list);
  });

  test('walks once, and asks a getter once more whether it gave a copy', () => {
    const inner = {};
    const read = vi.fn(() => inner);
    getOrSetDefault(Object.defineProperty({}, 'a', { get: read }), 'a.b.c', 1);
    expect(inner).toEqual({ b: { c: 1 } });
    expect(read).toHaveBeenCalledTimes(2);
  });

  test('refuses to pretend that it stored', () => {
    expectPathError(() => getOrSetDefault(null, 'a', 1), 'INVALID_VALUE');
    expectPathError(() => getOrSetDefault({}, [], 1), 'INVALID_VALUE');
  });
});
