// No write is lost, and none goes under a key that nobody named.
import { createCell } from 'keytrail/cell';
import { describe, expect, test } from 'vitest';
import { computed, shallowRef, watch } from 'vue';
import { createStore } from 'zustand/vanilla';
import { deepFreeze, expectPathError } from '../support/helpers';

const refusal = (run) => expectPathError(run, 'INVALID_VALUE').message;

describe.each([
  [{ n: 1 }, { n: 2 }],
  [['a'], ['b', 'c']],
  [[], ['b']],
  [[1], [0]],
  [[{ id: 1 }], [{ id: 2 }]],
  [[1], []],
  ['a', 'b'],
  [0, 1],
  [false, true],
  [null, { n: 1 }],
  [null, 'a'],
  [{ n: 1 }, null],
  [{ n: 1 }, undefined],
  [new Date(0), new Date(1)],
])('set alone, from %j to %j', (first, next) => {
  test.each([
    [
      'subscribe',
      (set) => {
        const source = createCell(first);
        source.subscribe(set);
        source.set(next);
      },
    ],
    [
      'watch',
      (set) => {
        const source = createCell({ part: first });
        source.watch('part', set);
        source.set('part', next);
      },
    ],
    [
      "Vue's watch",
      (set) => {
        const source = shallowRef(first);
        watch(source, set, { flush: 'sync' });
        source.value = next;
      },
    ],
    ['forEach', (set) => [next].forEach(set)],
  ])('replaces the value for %s', (_name, feed) => {
    const cell = createCell(first);
    feed(cell.set);
    expect(cell.get()).toBe(next);
  });

  test("is refused for zustand's subscribe", () => {
    const cell = createCell(first);
    const source = createStore(() => first);
    source.subscribe(cell.set);
    refusal(() => source.setState(next, true));
    expect(cell.get()).toBe(first);
  });

  test("and get is refused for Vue's computed", () => {
    expect(refusal(() => computed(createCell(first).get).value)).toContain('arrow function');
  });
});

test('a list of texts and its previous value are refused, whatever list of texts the cell holds', () => {
  expect(refusal(() => createCell(['a']).set(['b'], ['c']))).toContain('Cannot tell');
});

test('a path with extra arguments is written only where it begins with a key that exists', () => {
  const cell = createCell({ a: 1 });
  cell.set('a', 2, 'extra');
  expect(refusal(() => cell.set('done', cell.get(), () => {}))).toContain('Cannot tell');
  expect(cell.get()).toEqual({ a: 2 });
});

test('update and get ignore extra arguments', () => {
  const cell = createCell({ a: 1 });
  [({ a }) => ({ a: a + 1 })].forEach(cell.update);
  expect(['a', 'b'].map(cell.get)).toEqual([2, undefined]);
});

test.each([
  [undefined],
  [null],
  [true],
  [{}],
  [new Date(0)],
  [['a', undefined]],
  [[{}]],
  [[() => 1]],
  [[new (class {})()]],
])('no function takes %o for a path', (path) => {
  const initial = { a: {} };
  const cell = createCell(initial);
  for (const [name, ...rest] of [
    ['get'],
    ['set', 1],
    ['update', () => 1],
    ['unset'],
    ['compareAndSet', undefined, 1],
    ['watch', () => {}],
  ])
    expect(refusal(() => cell[name as string](path, ...rest))).toContain('as the path');
  expect(cell.get()).toBe(initial);
});

test('missing arguments are refused', () => {
  const cell = createCell({});
  for (const run of [cell.set, cell.unset, cell.compareAndSet, () => cell.compareAndSet('a')])
    refusal(run);
  expect(cell.get()).toStrictEqual({});
});

test('an id with a text of its own is a key, and no path gives the default', () => {
  const cell = createCell({});
  cell.set(['users', { toString: () => 'u1' }], 1);
  expect([cell.get(), cell.get(undefined, 0)]).toEqual([{ users: { u1: 1 } }, 0]);
});

describe.each([
  ['alone', (_cell, run) => run()],
  [
    'in a batch',
    (cell, run) =>
      cell.batch(() => {
        // The batch then has copies of its own, which it could change in place.
        cell.set('db.pool.max', 9);
        cell.set('db.pool.max', 1);
        run();
      }),
  ],
])('a write from an updater, %s', (_name, within) => {
  const initial = deepFreeze({ db: { pool: { max: 1 }, host: 'a' }, list: [1] });

  test.each([
    [[], (cell) => cell.set('db.host', 'b')],
    [[], (cell) => cell.set({})],
    [[], (cell) => cell.unset('list')],
    [[], (cell) => cell.update('db.host', () => 'b')],
    [[], (cell) => cell.compareAndSet('db.host', 'a', 'b')],
    [[], (cell) => cell.batch(() => cell.set('db.host', 'b'))],
    [['db'], (cell) => cell.set('db.pool.max', 2)],
    [['db.pool.max'], (cell) => cell.set('db.pool.max', 2)],
    [['db.pool.max'], (cell) => cell.set('db', {})],
    [['list[0]'], (cell) => cell.set(['list', '0'], 2)],
    [['list[0]'], (cell) => cell.set('list.length', 0)],
    [['list.length'], (cell) => cell.set('list[1]', 2)],
  ])('of %j is refused: %s', (path, write) => {
    const cell = createCell(initial);
    within(cell, () =>
      cell.update(...path, (current) => {
        expect(refusal(() => write(cell))).toContain('from within its updater');
        expect(cell.get()).toEqual(initial);
        return current;
      }),
    );
    write(cell);
    expect(cell.get()).not.toEqual(initial);
  });

  test('is kept where it leaves the value of the updater alone', () => {
    const cell = createCell(initial);
    within(cell, () =>
      cell.update('db.pool.max', (max) => {
        cell.set('db', { pool: { max }, host: 'b' });
        cell.set('list[1]', 2);
        return max + 1;
      }),
    );
    expect(cell.get()).toEqual({ db: { pool: { max: 2 }, host: 'b' }, list: [1, 2] });
  });
});

test('the cell takes writes again after an updater has thrown', () => {
  const cell = createCell({ a: 0 });
  refusal(() => cell.update(() => cell.set('a', 1)));
  cell.set('a', 2);
  expect(cell.get()).toEqual({ a: 2 });
});

test('a batch that returns a promise commits the writes before the first await', async () => {
  const cell = createCell({ state: 'idle' });
  async function save() {
    cell.set('state', 'saving');
    await Promise.reject(new SyntaxError('planned'));
  }
  await expect(cell.batch(() => save())).rejects.toThrow('planned');
  expect(cell.get('state')).toBe('saving');
});
