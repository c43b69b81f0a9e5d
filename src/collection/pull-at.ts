import type { Pullable } from '../../types/collection/pull-at';
import type { PathInput } from '../../types/core/path/keys';
import type { At } from '../../types/core/read/at';
import type { CheckedPaths, PathArguments } from '../../types/core/read/checked-list';
import { pathsIn } from '../core/path/arguments';
import { indexOf, toPublicKey } from '../core/path/keys';
import type { Keys } from '../core/path/parse';
import { read } from '../core/read/read';
import type { Container } from '../core/value/container';
import { transactConfirmed } from '../core/write/confirm';
import { type Doomed, eraseAll, ownerOf } from '../core/write/erase';
import { keysToDelete, readData } from '../core/write/guard';
import { checkNoField } from '../core/write/property';

/**
 * Removes the elements at the given indexes, in place, and returns them. A longer path is deleted
 * as `unset` does it.
 *
 * @example
 * const queue = ['a', 'b', 'c'];
 * pullAt(queue, 0, 2); // ['a', 'c'], and queue is ['b']
 */
export function pullAt<
  Items extends unknown[] | null | undefined,
  const Paths extends PathArguments,
>(array: Items & Pullable<Items, Paths>, ...indexes: CheckedPaths<Items, Paths>): At<Items, Paths>;
export function pullAt(array: unknown, ...indexes: PathArguments): unknown[] {
  const targets = pathsIn<PathInput>(indexes).map((path) => ({
    path,
    keys: keysToDelete(path, array),
  }));
  const pulled = targets.map(({ keys }) => read(array, keys));
  transactConfirmed((transaction) => {
    const doomed = new Map<Container, Doomed>();
    for (const { path, keys } of targets) {
      const index = elementIndex(array, keys);
      const parent = index < 0 ? ownerOf(array, keys, path, transaction) : Object(array);
      if (!parent) {
        checkNoField(readData(array, keys.slice(0, -1), path), keys[keys.length - 1], path);
        continue;
      }
      const entry = doomed.get(parent) ?? { keys: new Map(), indexes: new Set(), path };
      doomed.set(parent, entry);
      if (index < 0) entry.keys.set(toPublicKey(keys[keys.length - 1]), path);
      else entry.indexes.add(index);
    }
    eraseAll(doomed, transaction);
  });
  return pulled;
}

/** The index of the element that `keys` name, or -1. */
function elementIndex(array: unknown, keys: Keys): number {
  const index = keys.length === 1 ? indexOf(keys[0]) : -1;
  return Array.isArray(array) && index < array.length ? index : -1;
}
