import { getOrThrow } from 'keytrail';
import { createCell } from 'keytrail/cell';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { deepFreeze, expectPathError } from '../support/helpers';

const initial = deepFreeze({ db: { host: 'a', port: 1 }, tags: ['x'], note: null });

describe('reads and writes', () => {
  test('get gives the snapshot, a part, or a default for undefined only', () => {
    const { get } = createCell(initial);
    expect(get()).toBe(initial);
    expect([get('db.port'), get('db.user', 'root'), get('note', 'none')]).toEqual([
      1,
      'root',
      null,
    ]);
  });

  test('a write copies along its path only, and one of an equal value not at all', () => {
    const cell = createCell(initial);
    cell.set('db.port', 1);
    cell.unset('db.user');
    expect(cell.get()).toBe(initial);
    cell.update('db.port', (port) => port + 1);
    cell.unset('db.host');
    expect(cell.get('db')).toStrictEqual({ port: 2 });
    expect(cell.get('tags')).toBe(initial.tags);
  });

  test('the whole value can be replaced, updated and compared', () => {
    const cell = createCell('a');
    cell.set('b');
    cell.update((text) => `${text}c`);
    expect([cell.compareAndSet('b', 'x'), cell.compareAndSet('bc', 'd')]).toEqual([false, true]);
    expect(cell.get()).toBe('d');
  });

  test('compareAndSet goes by identity', () => {
    const cell = createCell(initial);
    expect(cell.compareAndSet('tags', ['x'], [])).toBe(false);
    expect(cell.get()).toBe(initial);
    expect(cell.compareAndSet('tags', initial.tags, [])).toBe(true);
    expect(cell.get('tags')).toEqual([]);
  });

  test('a write from an updater is kept', () => {
    const cell = createCell({ a: 0, b: 0 });
    cell.update('a', () => {
      cell.set('b', 2);
      return 1;
    });
    expect(cell.get()).toEqual({ a: 1, b: 2 });
  });

  test.each([
    [(cell) => cell.set([], 1), 'The path is empty'],
    [(cell) => cell.watch([], () => {}), 'The path is empty'],
    [(cell) => cell.update('db.port', 2), 'as the updater'],
    [(cell) => cell.update('db.port'), 'as the updater'],
    [(cell) => cell.watch('db.port'), 'as the listener'],
    [(cell) => cell.subscribe('db.port'), 'as the listener'],
    [(cell) => cell.batch(), 'as the batch'],
    [(cell) => cell.batch(async () => cell.set('db.port', 2)), 'async function'],
    [() => createCell(null).set('name', 'Ada'), 'Cannot write into null'],
    [() => createCell(1, { validate: {} }), 'a predicate or a Standard Schema'],
    [() => createCell(1, () => true), 'Pass { validate }'],
    [() => createCell(1, z.number()), 'Pass { validate }'],
  ])('refuses %s', (run, text) => {
    const cell = createCell(initial);
    expect(expectPathError(() => run(cell), 'INVALID_VALUE').message).toContain(text);
    expect(cell.get()).toBe(initial);
  });
});

describe.each([
  ['a predicate', (value) => typeof value?.db?.port === 'number', 'db'],
  ['zod', z.object({ db: z.object({ port: z.number() }) }), ['db', 'port']],
  ['valibot', v.object({ db: v.object({ port: v.number() }) }), ['db', 'port']],
])('validation by %s', (_name, validate, place) => {
  test.each([[{ db: {} }], [undefined]])('refuses the initial value %j', (value) => {
    expectPathError(() => createCell(value, { validate }), 'INVALID_VALUE');
  });

  test.each([
    (cell) => cell.set('db.port', 'x'),
    (cell) => cell.set({}),
    (cell) => cell.update('db.port', String),
    (cell) => cell.unset('db.port'),
    (cell) => cell.compareAndSet('db.port', 1, 'x'),
    (cell) => cell.batch(() => cell.set('db.port', 'x')),
  ])('refuses %s, and nothing changes', (write) => {
    const cell = createCell(initial, { validate });
    const listener = vi.fn();
    cell.subscribe(listener);
    expectPathError(() => write(cell), 'INVALID_VALUE');
    expect(cell.get()).toBe(initial);
    expect(listener).not.toHaveBeenCalled();
  });

  test('names the place, and not the value', () => {
    const cell = createCell(initial, { validate });
    const error = expectPathError(() => cell.set('db', { port: 'secret' }), 'INVALID_VALUE');
    expect(error.path).toEqual(place);
    expect(error.message).not.toContain('secret');
  });

  test('stores the value as it was given', () => {
    const cell = createCell(initial, { validate });
    cell.set('db.port', 2);
    expect(cell.get('tags')).toBe(initial.tags);
  });
});

describe('a validator', () => {
  test.each([async () => true, z.number().refine(async () => true)])(
    'must be synchronous',
    (validate) => {
      const create = () => createCell(1, { validate });
      expect(expectPathError(create, 'INVALID_VALUE').message).toContain('asynchronous');
    },
  );

  test('may throw its own error, after which the cell still works', () => {
    const cell = createCell(initial, { validate: (value) => !!getOrThrow(value, 'db.host') });
    expect(expectPathError(() => cell.unset('db.host'), 'MISSING').path).toBe('db.host');
    cell.set('db.host', 'b');
    expect(cell.get('db.host')).toBe('b');
  });

  test("passes on a schema's issues", () => {
    const cell = createCell({ a: 1, b: 1 }, { validate: z.record(z.string(), z.number()) });
    const { issues } = expectPathError(() => cell.set({ a: '', b: '' }), 'INVALID_VALUE');
    expect(issues.map(({ path }) => path)).toEqual([['a'], ['b']]);
  });

  test('cannot write', () => {
    const cell = createCell(0, { validate: (value) => value === 0 || cell.set(0.5) });
    expect(expectPathError(() => cell.set(1), 'INVALID_VALUE').message).toContain('from validate');
    expect(cell.get()).toBe(0);
  });
});

describe('batch', () => {
  test('validates and notifies once, and returns the result', () => {
    const validate = vi.fn(({ min, max }) => min <= max);
    const cell = createCell({ min: 0, max: 1 }, { validate });
    const listener = vi.fn();
    cell.subscribe(listener);
    validate.mockClear();
    const result = cell.batch(() => {
      cell.set('min', 10);
      cell.batch(() => cell.set('max', cell.get('min') * 2));
      return 'done';
    });
    expect(result).toBe('done');
    expect(validate).toHaveBeenCalledOnce();
    expect(listener.mock.calls).toEqual([
      [
        { min: 10, max: 20 },
        { min: 0, max: 1 },
      ],
    ]);
  });

  test('changes nothing if it throws, and an inner one fails alone', () => {
    const cell = createCell(initial);
    const failing = () =>
      cell.batch(() => {
        cell.set('db.port', 2);
        throw new SyntaxError('planned');
      });
    expect(failing).toThrow('planned');
    expect(cell.get()).toBe(initial);
    cell.batch(() => {
      cell.set('db.host', 'b');
      expect(failing).toThrow('planned');
    });
    expect(cell.get('db')).toEqual({ host: 'b', port: 1 });
  });

  test.each([
    (cell) => cell.get().db,
    (cell) => cell.get('db'),
    (cell) => cell.batch(() => cell.get('db')),
    (cell) => {
      cell.update('db', (db) => ({ ...db, old: db }));
      return cell.get('db.old');
    },
  ])('never changes what %s gave out', (read) => {
    const cell = createCell(initial);
    cell.batch(() => {
      cell.set('db.port', 2);
      const held = read(cell);
      cell.set('db.port', 3);
      cell.set('db.old.port', 3);
      expect(held).toEqual({ host: 'a', port: 2 });
    });
  });

  test('never changes what an inner batch gave out before it failed', () => {
    const cell = createCell(initial);
    const held = [];
    cell.batch(() => {
      cell.set('db.port', 2);
      const failing = () => {
        held.push(cell.get('db'));
        throw new SyntaxError('planned');
      };
      expect(() => cell.batch(failing)).toThrow('planned');
      cell.set('db.port', 3);
    });
    expect(held).toEqual([{ host: 'a', port: 2 }]);
  });

  test('keeps a write through a getter apart from what the getter read', () => {
    class Editor {
      first = { text: '', saved: true };
      get active() {
        return this.first;
      }
    }
    const cell = createCell(new Editor());
    cell.batch(() => {
      cell.set('first.text', 'a');
      cell.set('active.saved', false);
    });
    expect(cell.get('first')).toEqual({ text: 'a', saved: true });
  });

  test('never changes what a getter gave out', () => {
    class Form {
      fields = { name: '' };
      get view() {
        return { fields: this.fields };
      }
    }
    const cell = createCell(new Form());
    cell.batch(() => {
      cell.set('fields.name', 'a');
      const view = cell.get('view');
      cell.set('fields.name', 'b');
      expect(view.fields.name).toBe('a');
    });
  });
});
