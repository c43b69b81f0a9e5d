import { createCell } from 'keytrail/cell';
import { afterEach, expect, test, vi } from 'vitest';
import { read } from '../../src/core/read/read';
import { childOf } from '../../src/core/value/container';
import { copyParent } from '../../src/core/value/copy';

vi.mock('../../src/core/value/copy', { spy: true });
vi.mock('../../src/core/read/read', { spy: true });
vi.mock('../../src/core/value/container', { spy: true });
afterEach(() => vi.clearAllMocks());

/** How many reads a write takes while `count` other paths are watched. */
function readsOf(write, count, pathOf) {
  const cell = createCell({ hot: { n: 0, list: [0] }, cold: {} });
  const listener = vi.fn();
  cell.watch('hot.n', listener);
  cell.watch('hot.list[0]', listener);
  for (let at = 0; at < count; at++) cell.watch(pathOf(at), listener);
  vi.clearAllMocks();
  write(cell);
  expect(listener).toHaveBeenCalledOnce();
  return childOf.mock.calls.length + read.mock.calls.length;
}

test.each([
  ['in another branch', (at) => `cold.k${at}`],
  ['at the root', (at) => `k${at}.n`],
  ['beside the written key', (at) => `hot.k${at}`],
  ['on other elements', (at) => `hot.list[${at + 1}]`],
])('10,000 watchers %s cost a write no more reads than ten', (_where, pathOf) => {
  for (const write of [
    (cell) => cell.set('hot.n', 1),
    (cell) => cell.unset('hot.n'),
    (cell) => cell.batch(() => cell.set('hot.list[0]', 1)),
  ]) {
    const few = readsOf(write, 10, pathOf);
    expect(few).toBeGreaterThan(0);
    expect(readsOf(write, 10_000, pathOf)).toBe(few);
  }
});

test('a new whole value costs nothing for the branches that it shares', () => {
  const write = (cell) => cell.update((all) => ({ ...all, hot: { ...all.hot, n: 1 } }));
  const pathOf = (at) => `cold.k${at}`;
  expect(readsOf(write, 10_000, pathOf)).toBe(readsOf(write, 10, pathOf));
});

test('stopped watchers cost nothing', () => {
  const write = (count) => (cell) => {
    for (let at = 0; at < count; at++) cell.watch(`hot.k${at}.n`, () => {})();
    cell.set('hot', { n: 1, list: [0] });
  };
  expect(readsOf(write(1000), 0)).toBe(readsOf(write(0), 0));
});

test('a batch copies each parent once', () => {
  const cell = createCell({ a: { b: { n: 0, old: 0 }, list: [] }, other: {} });
  cell.batch(() => {
    for (let at = 0; at < 100; at++) {
      cell.update('a.b.n', (n) => n + 1);
      cell.set(['a', 'list', at], cell.get('other'));
      cell.compareAndSet('a.b.n', cell.get('a.b.n'), at);
      cell.unset('a.b.old');
    }
  });
  expect(copyParent).toHaveBeenCalledTimes(['root', 'a', 'b', 'list'].length);
});
