// An array that refuses a change halfway is left as it was.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { PathError } from 'keytrail';
import { pullAt } from 'keytrail/collection';
import * as ops from 'keytrail/ops';
import { expect, test } from 'vitest';
import { expectPathError } from '../../support/helpers';

const readOnlyAt = (list, index) => Object.defineProperty(list, index, { writable: false });

test.each([
  ['a later index is read-only', () => readOnlyAt([1, 2, 3, 4], 2)],
  ['it is of another realm', () => readOnlyAt(runInNewContext('[1, 2, 3, 4]'), 2)],
  [
    'it is sparse and closed',
    () => Object.preventExtensions(Object.assign([], { 0: 1, 2: 3, 3: 4 })),
  ],
  ['its last index is pinned', () => Object.defineProperty([1, 2, 3], 2, { configurable: false })],
])('pullAt changes nothing where %s', (_name, make) => {
  const list = make();
  expectPathError(() => pullAt(list, 0), 'INVALID_VALUE');
  expect([list.length, { ...list }]).toEqual([make().length, { ...make() }]);
});

test('pullAt shortens a dense array that takes no new keys', () => {
  const list = Object.preventExtensions([1, 2, 3]);
  expect([pullAt(list, 0, 2), list]).toEqual([[1, 3], [2]]);
});

test('any change of length is made in full or not at all', () => {
  const locks = fc.constantFrom(
    readOnlyAt,
    (list, index) => Object.defineProperty(list, index, { get: () => 'fixed' }),
    (list, index) =>
      new Proxy(list, {
        set: (target, key, value) => key !== `${index}` && Reflect.set(target, key, value),
      }),
  );
  const changes = fc.constantFrom(
    (list, at) => pullAt(list, at),
    (list, at) => pullAt(list, at, at + 1),
    (list, at) => pullAt(list, at, at + 2),
    (list, at) => ops.removeAtIndex([list], 0, at),
    (list, at) => ops.insertAtIndex([list], 0, 'new', at),
    (list) => ops.unshift([list], 0, 'x', 'y'),
    (list, at) => ops.remove([list, Object.freeze([0, 0, 0, 0, 0])], `[*][${at}-${at + 1}]`),
  );
  let refusals = 0;
  const elements = fc.sparseArray(fc.nat(), { minNumElements: 1, maxLength: 8 });
  fc.assert(
    fc.property(elements, locks, fc.nat(), changes, fc.nat(4), (made, lock, pick, change, at) => {
      const indexes = Object.keys(made);
      const list = lock(made.slice(), indexes[pick % indexes.length]);
      const [before, free] = [list.slice(), list.slice()];
      try {
        change(list, at);
      } catch (error) {
        refusals++;
        expect(error).toBeInstanceOf(PathError);
        expect(list.slice()).toStrictEqual(before);
        return;
      }
      change(free, at);
      expect(list.slice()).toStrictEqual(free);
    }),
    { numRuns: 5000 },
  );
  expect(refusals).toBeGreaterThan(1000);
});

test.each([
  ['deletes nothing', { deleteProperty: () => false }],
  [
    'keeps its length',
    { set: (target, key, value) => key !== 'length' && Reflect.set(target, key, value) },
  ],
])('an array that %s is left as it was', (_name, traps) => {
  for (const elements of [[1], [1, 1, 2], [1, 2, 3, 3]]) {
    const list = new Proxy([...elements], traps);
    expectPathError(() => ops.shift([list], 0), 'INVALID_VALUE');
    expect([...list]).toEqual(elements);
  }
});

test('a write through the length of an array is refused', () => {
  const data = { list: [4, 5] };
  expectPathError(() => ops.increment(data, 'list.length.0'), 'INVALID_VALUE');
  expect(data).toEqual({ list: [4, 5] });
});
