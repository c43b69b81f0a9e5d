import type {
  Cell,
  CellListener,
  CellOptions,
  CellValue,
  InitialValue,
} from '../../types/cell/create-cell';
import type { PathInput } from '../../types/core/path/keys';
import type { Schema } from '../../types/core/read/check';
import { checkFunction } from '../core/path/arguments';
import { keysOf } from '../core/path/keys';
import type { Keys } from '../core/path/parse';
import { PathError } from '../core/path/path-error';
import { read } from '../core/read/read';
import { guardedKeys, keysToDelete, readData } from '../core/write/guard';
import { createStore } from './store';
import { validatorOf } from './validator';

type Change = (current: unknown) => unknown;

/**
 * Makes a cell: an immutable value that is read, changed and watched by path.
 *
 * @example
 * const config = createCell({ db: { port: 5432 } });
 * config.watch('db.port', (port) => reconnect(port));
 * config.set('db.port', 6543);
 */
export function createCell<T, Checker extends Schema = Schema>(
  initial: InitialValue<T, Checker>,
  options?: CellOptions<NoInfer<T>, Checker>,
): Cell<CellValue<T, Checker>>;
export function createCell(
  initial: unknown,
  options?: CellOptions<unknown>,
): Record<keyof Cell<unknown>, unknown> {
  const store = createStore(initial, validatorOf(options));

  function keysToWrite(path: PathInput) {
    return checkNotEmpty(guardedKeys(path, store.peek()), path);
  }

  // Each is a closure, so that it can be passed on alone, as React wants.
  return {
    get(...args: [] | [path: PathInput, fallback?: unknown]): unknown {
      if (args.length === 0) return store.lend([], store.peek());
      const [path, fallback] = args;
      const keys = keysOf(path, store.peek());
      const value = read(store.peek(), keys);
      return value === undefined ? fallback : store.lend(keys, value);
    },

    set(...args: [value: unknown] | [path: PathInput, value: unknown]): void {
      if (args.length === 1) store.replace(args[0]);
      else store.write(keysToWrite(args[0]), args[1], args[0]);
    },

    update(...args: [updater: Change] | [path: PathInput, updater: Change]): void {
      if (args.length === 1) {
        const [updater] = args;
        checkFunction(updater, 'updater', []);
        store.replace(updater(store.lend([], store.peek())));
      } else {
        const [path, updater] = args;
        checkFunction(updater, 'updater', path);
        const keys = keysToWrite(path);
        store.write(keys, updater(store.lend(keys, readData(store.peek(), keys, path))), path);
      }
    },

    unset(path: PathInput): void {
      store.erase(checkNotEmpty(keysToDelete(path, store.peek()), path), path);
    },

    compareAndSet(
      ...args:
        | [expected: unknown, next: unknown]
        | [path: PathInput, expected: unknown, next: unknown]
    ): boolean {
      if (args.length === 2) {
        if (!Object.is(store.peek(), args[0])) return false;
        store.replace(args[1]);
      } else {
        const [path, expected, next] = args;
        const keys = keysToWrite(path);
        if (!Object.is(readData(store.peek(), keys, path), expected)) return false;
        store.write(keys, next, path);
      }
      return true;
    },

    watch(path: PathInput, listener: CellListener<unknown>): () => void {
      checkFunction(listener, 'listener', path);
      return store.watch(checkNotEmpty(keysOf(path), path), path, listener);
    },

    subscribe(listener: CellListener<unknown>): () => void {
      checkFunction(listener, 'listener', []);
      return store.watch([], [], listener);
    },

    batch(run: () => unknown): unknown {
      checkFunction(run, 'batch', []);
      // Its writes after the first `await` would land outside the batch, and could not be undone.
      if ({}.toString.call(run) === '[object AsyncFunction]') {
        throw new PathError('INVALID_VALUE', [], 'Cannot batch an async function. Await first');
      }
      return store.batch(run);
    },
  };
}

/** Elsewhere an empty path names nothing, so here it would silently lose a write or never fire. */
function checkNotEmpty(keys: Keys, path: PathInput): Keys {
  if (keys.length > 0) return keys;
  throw new PathError(
    'INVALID_VALUE',
    path,
    'The path is empty. For the whole value, leave it out or use subscribe',
  );
}
