import { set, trySet } from 'keytrail';
import { compile } from 'keytrail/compile';
import * as immutable from 'keytrail/immutable';
import { decrement } from 'keytrail/ops';
import { expect, test } from 'vitest';
import { expectPathError } from '../../support/helpers';

test.each([-1, 0.5, Number.NaN, 'long', undefined, 1n, Symbol()])(
  '%s is refused as the length of an array',
  (length) => {
    const data = { list: [1] };
    const compiled = (root, path, value) => compile(path).set(root, value);
    for (const write of [set, trySet, immutable.set, compiled])
      expectPathError(() => write(data, 'list.length', length), 'INVALID_VALUE');
    expect(data).toEqual({ list: [1] });
  },
);

test('a length is converted as an assignment does it, and cannot be counted below 0', () => {
  expect(set([1, 2], 'length', '1')).toEqual([1]);
  expectPathError(() => decrement([], 'length'), 'INVALID_VALUE');
});

test('the copy of an array keeps a hole, and a named key that makes up for it', () => {
  const list = Object.assign([1, 2, undefined], { note: 'a' });
  delete list[1];
  expect(Object.entries(immutable.set(list, 0, 5)).flat()).toEqual([
    ...['0', 5],
    ...['2', undefined],
    ...['note', 'a'],
  ]);
});

test('an array with a hole is copied without assigning its elements one by one', () => {
  let assigned = 0;
  class Counted extends Array {
    static get [Symbol.species]() {
      // biome-ignore lint/complexity/useArrowFunction: `slice` calls it with `new`
      return function () {
        return new Proxy([], {
          set(target, key, value) {
            assigned++;
            return Reflect.set(target, key, value);
          },
        });
      };
    }
  }
  const list = Counted.from({ length: 100 }, () => 1);
  delete list[50];
  expect(immutable.set(list, 0, 5)[0]).toBe(5);
  // One is the length, and one the write itself.
  expect(assigned).toBe(2);
});
