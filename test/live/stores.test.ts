// What the suite in live/ cannot show with one sample: computed values, documents and odd properties.
import { produce } from 'immer';
import { getOrSetDefault, omit } from 'keytrail';
import { pullAt } from 'keytrail/collection';
import * as ops from 'keytrail/ops';
import { select } from 'keytrail/select';
import { autorun, configure, makeAutoObservable, observable } from 'mobx';
import mongoose from 'mongoose';
import { proxy } from 'valtio/vanilla';
import { expect, test, vi } from 'vitest';
import { computed, reactive, readonly, ref } from 'vue';
import { expectPathError } from '../support/helpers';

// By default, MobX lets no property of an instance be deleted.
configure({ enforceActions: 'never', safeDescriptors: false });

test.each([observable, reactive, proxy])('getOrSetDefault returns what %o holds', (make) => {
  const store = make({});
  expect(getOrSetDefault(store, 'cart.items', [])).toBe(store.cart.items);
});

test('a computed selection sees keys that are added later', () => {
  const state = reactive({});
  const names = computed(() => select(state, 'rows[on=true].name'));
  expect(names.value).toEqual([]);
  state.rows = [{}];
  expect(names.value).toEqual([]);
  state.rows[0].on = true;
  expect(names.value).toEqual([]);
  state.rows[0].name = 'Ada';
  expect(names.value).toEqual(['Ada']);
});

const Post = mongoose.model('Post', new mongoose.Schema({ tags: [String] }));

test.each([
  ['removeAtIndex', (doc) => ops.removeAtIndex(doc, 'tags', 2), 'abd'],
  ['remove', (doc) => ops.remove(doc, 'tags[2]'), 'abd'],
  ['remove of the last', (doc) => ops.remove(doc, 'tags[3]'), 'abc'],
  ['remove of several', (doc) => ops.remove([doc.tags], '[0][0|2]'), 'bd'],
  ['pullAt', (doc) => pullAt(doc.tags, 0), 'bcd'],
  ['pullAt of several', (doc) => pullAt(doc.tags, 1, 3), 'ac'],
  ['unshift', (doc) => ops.unshift(doc, 'tags', 'z'), 'zabcd'],
])('Mongoose records %s', (_name, change, left) => {
  const doc = Post.hydrate({ tags: [...'abcd'] });
  change(doc);
  expect(doc.getChanges().$set).toEqual({ tags: [...left] });
});

test('a rename keeps accessors, without running them, and hidden properties', () => {
  const get = () => expect.unreachable();
  const box = Object.defineProperties(
    { w: 1 },
    {
      lazy: { get, enumerable: true, configurable: true },
      fixed: { value: 1, enumerable: true, configurable: true },
      hidden: { value: 2 },
    },
  );
  const { w, ...others } = Object.getOwnPropertyDescriptors(box);
  ops.renameKey(box, 'w', 'width');
  expect(Object.getOwnPropertyDescriptors(box)).toEqual({ width: w, ...others });
  expect(Object.keys(box)).toEqual(['width', 'lazy', 'fixed']);
});

test('a rename runs no setter of the class', () => {
  class Box {
    w = 1;
    set width(_value) {
      expect.unreachable();
    }
  }
  expect(Object.entries(ops.renameKey(new Box(), 'w', 'width'))).toEqual([['width', 1]]);
});

test("a sort keeps Vue's refs", () => {
  const count = ref(1);
  const state = ops.sortObjectKeys(reactive({ box: { b: count, a: 0 } }), 'box');
  count.value = 2;
  expect(Object.entries(state.box).flat()).toEqual(['a', 0, 'b', 2]);
});

class Size {
  w = 1;
  h = 2;
  constructor() {
    makeAutoObservable(this);
  }
  get double() {
    return this.h * 2;
  }
}

test.each([
  [
    'object',
    () =>
      observable({
        w: 1,
        h: 2,
        get double() {
          return this.h * 2;
        },
      }),
  ],
  ['instance', () => new Size()],
])('a MobX %s stays observable after a rename', (_name, make) => {
  const box = ops.renameKey(make(), 'w', 'width');
  let seen: unknown;
  const stop = autorun(() => {
    seen = [box.width, box.double];
  });
  box.h = 5;
  box.width = 7;
  stop();
  expect([seen, Object.keys(box)]).toEqual([
    [7, 10],
    ['width', 'h'],
  ]);
});

test('a draft that cannot move a key is left whole, and the advice works', () => {
  const base = JSON.parse('{ "box": { "w": 1, "__proto__": 2 } }');
  const next = produce(base, (draft) => {
    const error = expectPathError(() => ops.renameKey(draft, 'box.w', 'x'), 'INVALID_VALUE');
    expect(error.message).toContain('Change a copy, and assign that');
    draft.box = ops.renameKey({ ...draft.box }, 'w', 'x');
  });
  expect(JSON.stringify(next)).toBe('{"box":{"x":1,"__proto__":2}}');
});

test('deepFreeze freezes nothing if it meets a store, and the advice works', () => {
  const data = { app: { first: {}, store: observable({ n: 1 }) } };
  const error = expectPathError(() => ops.deepFreeze(data, 'app'), 'INVALID_VALUE');
  expect(error.message).toContain('Freeze a copy from cloneDeep');
  expect([data.app, data.app.first].some(Object.isFrozen)).toBe(false);
  expect(Object.isFrozen(ops.deepFreeze([ops.cloneDeep(data, 'app')], 0)[0].store)).toBe(true);
});

test('a merge of an own __proto__ is seen by Vue, and stopped by readonly() and by a draft', () => {
  const source = JSON.parse('{ "__proto__": 1 }');
  const state = reactive({ box: {} });
  const keys = computed(() => Reflect.ownKeys(state.box));
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  ops.merge(readonly(state), 'box', source);
  warn.mockRestore();
  expect(keys.value).toEqual([]);
  ops.merge(state, 'box', source);
  expect(keys.value).toEqual(['__proto__']);
  const next = produce({ box: {} }, (draft) => {
    const error = expectPathError(() => ops.merge(draft, 'box', source), 'INVALID_VALUE');
    expect(error.message).toContain('Omit that key first');
    ops.merge(draft, 'box', omit({ ...source, n: 1 }, '__proto__'));
  });
  expect(next).toEqual({ box: { n: 1 } });
});
