import { merge } from 'keytrail/ops';
import { expect, test } from 'vitest';
import { transact } from '../../../src/core/write/transact';
import { expectPathError } from '../../support/helpers';

function failAfter(run) {
  expect(() =>
    transact((transaction) => {
      run(transaction);
      throw new Error('stop');
    }),
  ).toThrow('stop');
}

test('changes are undone last first', () => {
  const undone = [];
  failAfter(({ onUndo }) => {
    for (const step of [1, 2, 3]) onUndo(() => undone.push(step));
  });
  expect(undone).toEqual([3, 2, 1]);
});

test('a property that was written twice gets its first value back, and a new one goes', () => {
  const data = { n: 0, list: [] };
  failAfter(({ put }) => {
    for (const value of [1, 2]) {
      put(data, 'n', value, []);
      put(data, 'fresh', value, []);
      put(data.list, value - 1, value, []);
    }
  });
  expect(data).toStrictEqual({ n: 0, list: [] });
});

test('a merge that fails after two writes to one shared object leaves it as it was', () => {
  const shared = { n: 0 };
  const data = { top: { a: shared, b: shared, c: Object.freeze({}) } };
  const source = { a: { n: 1, m: 1 }, b: { n: 2, m: 2 }, c: { n: 3 } };
  expectPathError(() => merge(data, 'top', source), 'INVALID_VALUE');
  expect(shared).toStrictEqual({ n: 0 });
});
