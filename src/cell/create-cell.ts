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
import { checkPath, fitted, markAsSet, setsWhole } from './calls';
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

  function set(...args: unknown[]): void {
    const [path, value] = args;
    if (setsWhole(args, store.peek())) store.replace(args[0]);
    else {
      checkPath(path, 'set');
      store.write(keysToWrite(path), value, path);
    }
  }

  // Each is a closure, so that it can be passed on alone, as React wants.
  return {
    get(...args: unknown[]): unknown {
      if (args.length === 0) return store.lend([], store.peek());
      const [path] = args;
      // With a third argument this is a callback, as of `map`, and the second is an index.
      const fallback = args.length === 2 ? args[1] : undefined;
      if (path == null && args.length === 2) return fallback;
      checkPath(path, 'get');
      const keys = keysOf(path, store.peek());
      const value = read(store.peek(), keys);
      return value === undefined ? fallback : store.lend(keys, value);
    },

    set: markAsSet(set),

    update(...args: [updater: Change] | [path: PathInput, updater: Change]): void {
      if (args.length === 1 || typeof args[0] === 'function') {
        // A function is never a path, whatever follows it.
        const updater = args[0] as Change;
        checkFunction(updater, 'updater', []);
        store.replace(store.revise([], store.peek(), updater));
      } else {
        const [path, updater] = args;
        checkPath(path, 'update');
        checkFunction(updater, 'updater', path);
        const keys = keysToWrite(path);
        store.write(keys, store.revise(keys, readData(store.peek(), keys, path), updater), path);
      }
    },

    unset(path: unknown): void {
      checkPath(path, 'unset');
      store.erase(checkNotEmpty(keysToDelete(path, store.peek()), path), path);
    },

    compareAndSet(...args: unknown[]): boolean {
      if (args.length < 2) {
        throw new PathError(
          'INVALID_VALUE',
          [],
          'Pass compareAndSet the expected and the next value',
        );
      }
      if (args.length === 2) {
        if (!Object.is(store.peek(), args[0])) return false;
        store.replace(args[1]);
      } else {
        const [path, expected, next] = args;
        checkPath(path, 'compareAndSet');
        const keys = keysToWrite(path);
        if (!Object.is(readData(store.peek(), keys, path), expected)) return false;
        store.write(keys, next, path);
      }
      return true;
    },

    watch(path: PathInput, listener: CellListener<unknown>): () => void {
      checkFunction(listener, 'listener', path);
      checkPath(path, 'watch');
      return store.watch(checkNotEmpty(keysOf(path), path), path, fitted(listener));
    },

    subscribe(listener: CellListener<unknown>): () => void {
      checkFunction(listener, 'listener', []);
      return store.watch([], [], fitted(listener));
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
