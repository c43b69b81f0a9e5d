import { createCell } from 'keytrail/cell';
import { describe, expect, test, vi } from 'vitest';
import { expectPathError } from '../support/helpers';

const symbol = Symbol('key');
class Name {
  first = 'Ada';
  get initial() {
    return this.first[0];
  }
}
class Stack extends Array {
  get top() {
    return this.at(-1);
  }
}
const start = () => ({
  db: { host: 'a', port: 1 },
  list: ['x', 'y'],
  stack: Stack.of(1),
  name: new Name(),
});

describe('a watcher', () => {
  test.each([
    ['db.port', ['db.port', 2], [2, 1]],
    ['db.port', ['db', { port: 2 }], [2, 1]],
    ['db.port', [{}], [undefined, 1]],
    ['db', ['db.port', 2], [{ host: 'a', port: 2 }, start().db]],
    ['list[0]', [['list', '0'], 'z'], ['z', 'x']],
    ['list.length', ['list[2]', 'z'], [3, 2]],
    ['list[1]', ['list.length', 1], [undefined, 'y']],
    ['fresh.length', ['fresh[0]', 'z'], [1, undefined]],
    ['db.host.length', ['db.host.name', 'a'], [undefined, 1]],
    ['name.initial', ['name.first', 'Grace'], ['G', 'A']],
    ['stack.top', ['stack[1]', 2], [2, 1]],
    ['db.port', [['db.port'], 2], [2, 1]],
    ['db.port', [{ ...start(), 'db.port': 2 }], [2, 1]],
    [symbol, [symbol, 1], [1, undefined]],
  ])('of %s is told of set(...%j)', (path, write, change) => {
    const cell = createCell(start());
    const listener = vi.fn();
    cell.watch(path, listener);
    cell.set(...write);
    expect(listener.mock.calls).toEqual([change]);
  });

  test.each([
    (cell) => cell.set('db.host', 'b'),
    (cell) => cell.set('db', { port: 1 }),
    (cell) => cell.set(start()),
    (cell) => cell.batch(() => [2, 1].map((port) => cell.set('db.port', port))),
  ])('of db.port is not told of %s', (write) => {
    const cell = createCell(start());
    const listener = vi.fn();
    cell.watch('db.port', listener);
    write(cell);
    expect(listener).not.toHaveBeenCalled();
  });

  test('stops alone, however often it is stopped', () => {
    const cell = createCell(start());
    const listener = vi.fn();
    const stop = cell.watch('db.port', listener);
    stop();
    cell.watch('db.port', listener);
    cell.watch('db.port', listener)();
    cell.watch('db', listener)();
    stop();
    cell.set('db.port', 2);
    expect(listener).toHaveBeenCalledOnce();
  });

  test('belongs to one cell', () => {
    const [one, other] = [createCell(start()), createCell(start())];
    const listener = vi.fn();
    one.watch('db.port', listener);
    one.subscribe(listener);
    other.set('db.port', 2);
    expect(listener).not.toHaveBeenCalled();
  });

  test('of a getter that throws refuses the write', () => {
    const cell = createCell(start());
    cell.watch('name.initial', () => {});
    expect(() => cell.set('name.first', null)).toThrow(TypeError);
    expect(cell.get('name.first')).toBe('Ada');
  });
});

describe('delivery', () => {
  test('a write from a listener applies at once, and is told after the one before', () => {
    const cell = createCell({ n: 0 });
    const log = [];
    cell.watch('n', (n) => {
      if (n === 1) cell.set('n', 2);
      log.push(`first ${n}, now ${cell.get('n')}`);
    });
    cell.subscribe(({ n }, previous) => log.push(`second ${previous.n} to ${n}`));
    cell.set('n', 1);
    expect(log).toEqual(['first 1, now 2', 'second 0 to 1', 'first 2, now 2', 'second 1 to 2']);
  });

  test('a watcher that is stopped or added meanwhile is not called', () => {
    const cell = createCell(0);
    const listener = vi.fn();
    cell.subscribe(() => {
      stop();
      cell.subscribe(listener);
    });
    const stop = cell.subscribe(listener);
    cell.set(1);
    expect(listener).not.toHaveBeenCalled();
  });

  test('a listener that throws stops no other, and the write throws its error', () => {
    const cell = createCell(0);
    const errors = [new Error('one'), new Error('two')];
    const last = vi.fn();
    for (const [at, error] of errors.entries()) {
      cell.subscribe((value) => {
        if (value > at) throw error;
      });
    }
    cell.subscribe(last);
    expect(() => cell.set(1)).toThrow(errors[0]);
    expect(() => cell.set(2)).toThrow(expect.objectContaining({ name: 'AggregateError', errors }));
    expect(last.mock.calls.map(([next]) => next)).toEqual([1, 2]);
    expect(cell.get()).toBe(2);
  });

  test('listeners that never settle are stopped', () => {
    const cell = createCell(0);
    const stop = cell.subscribe((value) => cell.set(value + 1));
    expectPathError(() => cell.set(1), 'CYCLE');
    expect(cell.get()).toBe(100_001);
    stop();
    cell.set(0);
    expect(cell.get()).toBe(0);
  });
});
