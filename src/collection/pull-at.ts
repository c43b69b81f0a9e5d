import type { Pullable } from '../../types/collection/pulled';
import type { PathInput } from '../../types/keys';
import type { At, CheckedPaths, PathArguments } from '../../types/paths';
import { closeGaps, lowestOf } from '../core/close-gaps';
import { erase } from '../core/erase';
import { checkStep, guardedKeys, readData } from '../core/guard';
import { indexOf } from '../core/keys';
import type { Keys } from '../core/parse';
import { read } from '../core/read';
import { refuseFrozen } from '../core/write';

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
>(
  array: Items & NoInfer<Pullable<Items, Paths>>,
  ...indexes: CheckedPaths<Items, Paths>
): At<Items, Paths>;
export function pullAt(array: unknown, ...indexes: PathArguments): unknown[] {
  const targets = indexes.flat().map((path: PathInput) => {
    const keys = guardedKeys(path, array);
    return { path, keys, index: elementIndex(array, keys) };
  });
  // All is checked before anything is removed, so that a refusal leaves the array as it was.
  for (const { path, keys, index } of targets) {
    checkRemovable(array, keys, path);
    if (index >= 0 && !canShrink(Object(array))) refuseFrozen(path);
  }
  const pulled = targets.map(({ keys }) => read(array, keys));
  for (const { path, keys, index } of targets) if (index < 0) erase(array, keys, path);
  const gaps = new Set(targets.map(({ index }) => index).filter((index) => index >= 0));
  if (Array.isArray(array) && gaps.size > 0) closeGaps(array, gaps, lowestOf(gaps));
  return pulled;
}

/** The index of the element that `keys` name, or -1. */
function elementIndex(array: unknown, keys: Keys): number {
  const index = keys.length === 1 ? indexOf(keys[0]) : -1;
  return Array.isArray(array) && index < array.length ? index : -1;
}

function checkRemovable(root: unknown, keys: Keys, path: PathInput): void {
  const key = keys.at(-1);
  if (key === undefined) return;
  const parent = readData(root, keys.slice(0, -1), path);
  checkStep(parent, key, path);
  if (Object.getOwnPropertyDescriptor(Object(parent), key)?.configurable === false)
    refuseFrozen(path);
}

function canShrink(array: object): boolean {
  return !Object.isSealed(array) && !!Object.getOwnPropertyDescriptor(array, 'length')?.writable;
}
