import type { CellListener } from '../../types/cell/create-cell';
import type { PathInput } from '../../types/core/path/keys';
import type { Keys } from '../core/path/parse';
import { readerOf } from '../core/read/bind-path';
import { isPlainObject } from '../core/value/kind';
import { collectChanged, hasOnlyData } from './changed';
import { createBranch, plant } from './tree';

interface Watcher {
  readonly order: number;
  readonly read: (root: unknown) => unknown;
  /** Gone once the watcher is stopped, which also stops the notices that are on their way. */
  listener: CellListener<unknown> | undefined;
}

/** One call that is owed to a listener. */
export interface Notice {
  watcher: Watcher;
  next: unknown;
  previous: unknown;
}

/** The watchers of one cell, filed by their keys so that a write finds its own without a search. */
export function createWatchers() {
  const byKeys = createBranch<Watcher>();
  /** A string such as `'db.host'` is one key whenever the root has it, so it is filed under that too. */
  const byWholeKey = createBranch<Watcher>();
  let count = 0;

  /** The whole-string keys that the root may have gained, lost or changed. */
  function wholeKeysIn(before: unknown, after: unknown, written: Keys[]): Iterable<PropertyKey> {
    if (hasOnlyData(before, after) && written.every((keys) => keys.length > 0)) {
      return written.map(([key]) => key);
    }
    return isPlainObject(before) && isPlainObject(after)
      ? [...Object.getOwnPropertyNames(before), ...Object.getOwnPropertyNames(after)]
      : byWholeKey.children.keys();
  }

  return {
    /** Watches the value at `keys`, or with none the whole. Returns the function that stops it. */
    add(keys: Keys, path: PathInput, listener: CellListener<unknown>): () => void {
      const read = keys.length > 0 ? readerOf(path) : (root: unknown) => root;
      const watcher: Watcher = { order: count++, read, listener };
      const removers = [plant(byKeys, keys, watcher)];
      if (typeof path === 'string' && path !== String(keys[0])) {
        removers.push(plant(byWholeKey, [path], watcher));
      }
      return () => {
        watcher.listener = undefined;
        for (const remove of removers.splice(0)) remove();
      };
    },

    /** The notices for a change from `before` to `after` by writes at `written`, oldest watcher first. */
    affectedBy(before: unknown, after: unknown, written: Keys[]): Notice[] {
      const candidates = collectChanged(byKeys, before, after, written);
      if (byWholeKey.children.size > 0) {
        for (const key of wholeKeysIn(before, after, written)) {
          for (const watcher of byWholeKey.children.get(key)?.items ?? []) candidates.add(watcher);
        }
      }
      const notices: Notice[] = [];
      for (const watcher of candidates) {
        const next = watcher.read(after);
        const previous = watcher.read(before);
        if (!Object.is(next, previous)) notices.push({ watcher, next, previous });
      }
      return notices.sort((one, other) => one.watcher.order - other.watcher.order);
    },
  };
}
