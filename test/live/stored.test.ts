// A write in place is stored, or says that it is not.
import { getOrSetDefault, set, trySet, unset } from 'keytrail';
import { pullAt } from 'keytrail/collection';
import * as ops from 'keytrail/ops';
import mongoose from 'mongoose';
import { createMutable } from 'solid-js/store/dist/store.js';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { reactive, ref } from 'vue';
import { expectPathError } from '../support/helpers';
import { modelOf, views } from './hosts';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['renameKey', (s) => ops.renameKey(s, 'u.a', 'x'), ['x', 2, 'b', 1, 'none', undefined]],
  [
    'toggleProperty',
    (s) => ops.toggleProperty(s, 'u', 'a', 'x'),
    ['x', 2, 'b', 1, 'none', undefined],
  ],
  ['sortObjectKeys', (s) => ops.sortObjectKeys(s, 'u'), ['a', 2, 'b', 1, 'none', undefined]],
  ['sortObjectValues', (s) => ops.sortObjectValues(s, 'u'), ['b', 1, 'a', 2, 'none', undefined]],
])("%s keeps all that Solid's createMutable holds", (_name, change, entries) => {
  const state = createMutable({ u: { a: 2, b: 1, none: undefined } });
  change(state);
  expect(Object.entries(state.u).flat()).toEqual(entries);
});

describe('trySet', () => {
  class Locked {
    get value() {
      return 1;
    }
    set value(_value) {}
    get list() {
      return [1];
    }
    set list(_list) {}
  }

  test.each([
    ['past the end of a typed array', () => ({ b: new Uint8Array(2) }), 'b[5]', 1],
    ['for an object in a typed array', () => new Uint8Array([7]), 0, {}],
    ['for a new key of a store', () => views.createStore({ a: 1 }), 'b', 2],
    ['for an old key of a store', () => views.createStore({ a: 1 }), 'a', 2],
    ['for an object in a store', () => views.createStore({ a: { n: 1 } }), 'a', {}],
    ['where a setter ignores it', () => new Locked(), 'value', 2],
    ['where a setter ignores it, and the getter copies', () => new Locked(), 'list', []],
  ])('is false %s', (_where, make, path, value) => {
    const data = make();
    expect(trySet(data, path, value)).toBe(false);
    expect(JSON.stringify(data)).toBe(JSON.stringify(make()));
  });

  test('undoes a merge of which a part was ignored', () => {
    const data = { top: { n: 1, locked: new Locked() } };
    expect(trySet(data, 'top', { n: 2, locked: { value: 2 } }, { merge: true })).toBe(false);
    expect(data.top.n).toBe(1);
  });

  test('is false for an object in process.env, and true for a number, twice', () => {
    vi.stubEnv('KEYTRAIL_PORT', '1');
    expect(trySet(process.env, 'KEYTRAIL_PORT.a', 1, { overwrite: true })).toBe(false);
    expect(process.env.KEYTRAIL_PORT).toBe('1');
    expect([80, 80].map((port) => trySet(process.env, 'KEYTRAIL_PORT', port))).toEqual([
      true,
      true,
    ]);
  });

  const Post = mongoose.model(
    'Post',
    new mongoose.Schema({
      at: Date,
      meta: { n: Number },
      tags: [String],
      one: new mongoose.Schema({ n: Number }),
    }),
  );
  const raw = { n: 1 };
  test.each([
    ['an array of floats', () => new Float32Array(1), 0, 0.1],
    ['a proxy of what it was given', () => reactive({}), 'a', raw],
    ['a ref', () => reactive({}), 'a', ref(1)],
    ['a setter with no getter', () => ({ set a(_value) {} }), 'a', 1],
    ["Mongoose's nested path", () => new Post(), 'meta', { n: '2' }],
    ["Mongoose's array", () => new Post(), 'tags', ['a']],
    ["Mongoose's subdocument", () => new Post(), 'one', { n: 1 }],
    ["Mongoose's date", () => new Post(), 'at', '2026-01-01'],
  ])(
    'is true where the value is converted, also the second time: %s',
    (_kind, make, path, value) => {
      const data = make();
      expect([trySet(data, path, value), trySet(data, path, value)]).toEqual([true, true]);
    },
  );
});

const sample = () => ({ list: [{ n: 2 }, { n: 1 }], box: { n: 1, m: 2 } });
const changes = Object.entries({
  push: (o) => ops.push(o, 'data.list', { n: 3 }),
  'push by a selector': (o) => ops.push(o, 'data|none.list', { n: 3 }),
  pop: (o) => ops.pop(o, 'data.list'),
  reverse: (o) => ops.reverse(o, 'data.list'),
  increment: (o) => ops.increment(o, 'data.box.n'),
  'increment by a selector': (o) => ops.increment(o, 'data.list[*].n'),
  remove: (o) => ops.remove(o, 'data.box.n'),
  'remove by a selector': (o) => ops.remove(o, 'data.list[n=1]'),
  renameKey: (o) => ops.renameKey(o, 'data.box.n', 'k'),
  merge: (o) => ops.merge([o], 0, { data: { box: { k: 1 } } }),
  setDefault: (o) => ops.setDefault(o, 'data.box.k', 1),
  'setDefault by a selector': (o) => ops.setDefault(o, 'data.list[*].k', 1),
  swapValues: (o) => ops.swapValues(o, 'data.box.n', 'data.box.m'),
  getOrSetDefault: (o) => getOrSetDefault(o, 'data.box.k', 1),
  pullAt: (o) => pullAt([o], '[0].data.box.n'),
  trySet: (o) => trySet(o, 'data.box.n', 5),
  'trySet with merge': (o) => trySet(o, 'data.box', { k: 1 }, { merge: true }),
  unset: (o) => unset(o, 'data.box.n'),
});

const behindGetter = (data, give) =>
  new (class {
    get data() {
      return give(data);
    }
  })();

test.each(changes)('%s refuses to go through a getter that gives a copy', (name, change) => {
  const data = sample();
  const run = () => change(behindGetter(data, structuredClone));
  if (/^(trySet|unset)/.test(name)) expect(run()).toBe(false);
  else expect(expectPathError(run, 'INVALID_VALUE').message).toContain('gives a copy');
  expect(data).toEqual(sample());
});

/** A new proxy at each read, as the simplest deep proxy gives. */
const viewOf = (data) =>
  new Proxy(data, {
    get: (target, key) => (typeof target[key] === 'object' ? viewOf(target[key]) : target[key]),
  });

describe.each([
  ['a new view', viewOf],
  ['a shallow copy, above the change', (data) => ({ ...data })],
])('a getter that gives %s', (_kind, give) => {
  test.each(changes)('lets %s through', (_name, change) => {
    const [data, plain] = [sample(), sample()];
    change({ data: plain });
    expect(change(behindGetter(data, give))).not.toBe(false);
    expect(data).toEqual(plain);
  });
});

test('a change through new views ends on a cycle', () => {
  const data = { list: [] };
  data.self = data;
  ops.push(viewOf(data), 'self.list', 1);
  expect(data.list).toEqual([1]);
});

test('a field of a model is not reported as deleted', () => {
  const user = modelOf({ name: 'Ada', password: 'x' });
  expect(unset(user, 'password')).toBe(false);
  expectPathError(() => ops.remove(user, 'password'), 'INVALID_VALUE');
  expectPathError(() => ops.renameKey(user, 'password', 'pin'), 'INVALID_VALUE');
  expect(ops.remove(user, '**.password').toJSON()).toEqual({ name: 'Ada' });
});

test('set does not read back, as in lodash', () => {
  expect(set({ b: new Uint8Array(1) }, 'b[5]', 1).b).toEqual(new Uint8Array(1));
});

test.each([
  ['renameKey', (data) => ops.renameKey(data, 'box.b', 'x')],
  ['sortObjectKeys', (data) => ops.sortObjectKeys(data, 'box')],
])('%s loses nothing in an object that takes deletes and ignores assignments', (_name, change) => {
  const box = new Proxy({ b: 1, a: 2 }, { set: () => true });
  expectPathError(() => change({ box }), 'INVALID_VALUE');
  expect(Object.entries(box).flat()).toEqual(['b', 1, 'a', 2]);
});

test.each(['push', 'unshift'])('%s refuses if the array passes over an element', (name) => {
  const list = new Proxy([1, 2], {
    set: (target, key, value) => value < 0 || Reflect.set(target, key, value),
  });
  expectPathError(() => ops[name]({ list }, 'list', 3, -1), 'INVALID_VALUE');
  expect([...list]).toEqual([1, 2]);
  expect(ops[name]({ list }, 'list', 1, undefined).list).toHaveLength(4);
});
