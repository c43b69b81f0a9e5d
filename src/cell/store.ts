import type { PathInput } from '../../types/core/path/keys';
import { describe } from '../core/path/format';
import { toPublicKey } from '../core/path/keys';
import type { Keys } from '../core/path/parse';
import { PathError } from '../core/path/path-error';
import { read } from '../core/read/read';
import { isContainer } from '../core/value/container';
import { type Copies, copyErase, copyWrite } from '../core/write/copying';
import { createCourier } from './courier';
import { releaseForRead, releaseForWrite } from './release';
import type { Validator } from './validator';
import { createWatchers } from './watchers';

/** What an open batch has done so far. */
interface OpenBatch {
  value: unknown;
  /** The keys of each write. No keys stand for the whole value. */
  written: Keys[];
  copies: Copies;
}

/** The state behind a cell. It takes keys that have passed the guard. */
export function createStore(initial: unknown, validate: Validator | undefined) {
  validate?.(initial, []);
  const watchers = createWatchers();
  const courier = createCourier();
  let committed = initial;
  let open: OpenBatch | undefined;
  let isValidating = false;
  /** The keys of each updater that is running. */
  const updating: Keys[] = [];

  /** The current value, which must not reach a user but through `lend`. */
  function peek(): unknown {
    return open ? open.value : committed;
  }

  /** The copies that a write at `keys` may change in place. */
  function copiesFor(keys: Keys): Copies | undefined {
    if (updating.length > 0) {
      // The write may yet be refused, so it must change nothing in place.
      open?.copies.clear();
      return undefined;
    }
    if (open) releaseForWrite(open.value, keys, open.copies);
    return open?.copies;
  }

  function change(next: unknown, keys: Keys, path: PathInput): void {
    if (updating.some((held) => disturbs(keys, held, peek(), next))) {
      throw new PathError(
        'INVALID_VALUE',
        path,
        'Cannot change a value from within its updater, whose result would undo that. Return the change, or use batch',
      );
    }
    if (!open) commit(next, [keys], path);
    else {
      open.value = next;
      open.written.push(keys);
    }
  }

  function commit(next: unknown, written: Keys[], path: PathInput): void {
    if (Object.is(next, committed)) return;
    if (isValidating) {
      throw new PathError('INVALID_VALUE', path, 'Cannot write from validate. Use a listener');
    }
    courier.checkRoom(path);
    isValidating = true;
    try {
      validate?.(next, path);
    } finally {
      isValidating = false;
    }
    // Before the value changes, since this may run a getter that throws.
    const notices = watchers.affectedBy(committed, next, written);
    committed = next;
    courier.deliver(notices);
  }

  function batch(run: () => unknown): unknown {
    const outer = open;
    // A batch within a batch must be able to fail alone, and may lend what the outer one copied.
    outer?.copies.clear();
    const inner: OpenBatch = { value: peek(), written: outer?.written ?? [], copies: new Set() };
    let result: unknown;
    open = inner;
    try {
      result = run();
    } finally {
      open = outer;
    }
    if (outer) {
      outer.value = inner.value;
      outer.copies = inner.copies;
    } else commit(inner.value, inner.written, []);
    return result;
  }

  /** Gives out `value`, which was read at `keys`. No later write will change it. */
  function lend(keys: Keys, value: unknown): unknown {
    if (open && isContainer(value)) releaseForRead(open.value, keys, open.copies);
    return value;
  }

  return {
    peek,
    lend,
    batch,
    watch: watchers.add,

    /** What `updater` makes of `value`, which was read at `keys`. Meanwhile no write may change it. */
    revise(keys: Keys, value: unknown, updater: (current: unknown) => unknown): unknown {
      updating.push(keys);
      try {
        return updater(lend(keys, value));
      } finally {
        updating.pop();
      }
    },

    replace(value: unknown): void {
      change(value, [], []);
    },

    write(keys: Keys, value: unknown, path: PathInput): void {
      const root = peek();
      if (!isContainer(root)) {
        throw new PathError(
          'INVALID_VALUE',
          path,
          `Cannot write into ${describe(root)}. Set the whole value first`,
        );
      }
      change(copyWrite(root, keys, value, path, copiesFor(keys)), keys, path);
    },

    erase(keys: Keys, path: PathInput): void {
      change(copyErase(peek(), keys, path, false, copiesFor(keys)), keys, path);
    },
  };
}

/** Whether a write at `written`, which turns `before` into `after`, changes the value at `held`. */
function disturbs(written: Keys, held: Keys, before: unknown, after: unknown): boolean {
  if (held.length === 0) return !Object.is(before, after);
  // A getter may give a new object on each read, so the values count only where the paths meet.
  const fork = held.findIndex(
    (key, depth) => depth < written.length && toPublicKey(key) !== toPublicKey(written[depth]),
  );
  const meet = fork < 0 || held[fork] === 'length' || written[fork] === 'length';
  return meet && !Object.is(read(before, held), read(after, held));
}
