import type { PathInput } from '../../../types/core/path/keys';
import type { Keys } from '../path/parse';
import { closeGaps } from '../value/close-gaps';
import { type Container, hasOwn, isContainer } from '../value/container';
import { hasClassField } from '../value/fields';
import { dataOf } from '../value/ownership';
import { type Claimer, claimAt } from './claim';
import { checkStep } from './guard';
import { addProperty, movableProperty, removeProperty } from './property';
import { checkShrinkable, removeRun, rewriteFrom } from './splice';
import { type PathChange, type Transaction, transact } from './transact';

/** What is to go from one container. */
export interface Doomed {
  /** Own properties, which are deleted, each with the path that an error names. */
  keys: Map<PropertyKey, PathInput>;
  /** Elements of an array, whose gaps are closed. */
  indexes: Set<number>;
  /** The path that an error about the elements names. */
  path: PathInput;
}

/**
 * The container that owns the last of `keys`, ready to lose it, or `undefined` if there is nothing
 * to delete. `keys` come from `keysToDelete`. It creates no parents.
 */
export function ownerOf(
  root: unknown,
  keys: Keys,
  path: PathInput,
  claimer: Claimer,
): Container | undefined {
  const last = keys.length - 1;
  let parent = root;
  let isOwned = true;
  for (let depth = 0; depth < last; depth++) {
    checkStep(parent, keys[depth], path);
    isOwned &&= parent != null && hasOwn(parent, keys[depth]);
    parent = dataOf(parent, keys[depth]);
  }
  checkStep(parent, keys[last], path);
  if (last < 0 || parent == null || !hasOwn(parent, keys[last])) return undefined;
  if (!isContainer(parent)) return Object(parent);
  // Own properties all the way leave nothing to claim, which spares a second walk.
  return isOwned && !claimer.enter ? parent : claimAt(root, keys.slice(0, last), path, claimer);
}

/** Deletes the last of `keys` in place. As lodash does, it answers a refusal with `false`. */
export function erase(root: unknown, keys: Keys, path: PathInput): boolean {
  // A copy of inherited data, made on the way, is taken back if a later step throws.
  const isDeleted = transact((transaction) => {
    const parent = ownerOf(root, keys, path, transaction);
    return !parent || Reflect.deleteProperty(parent, keys[keys.length - 1]);
  });
  return isDeleted && !isStillThere(root, keys);
}

/** It reads from the root, since a getter on the way may have given a copy. */
function isStillThere(root: unknown, keys: Keys): boolean {
  const last = keys.length - 1;
  let parent = root;
  for (let depth = 0; depth < last; depth++) parent = dataOf(parent, keys[depth]);
  if (last < 0 || !isContainer(parent)) return false;
  const key = keys[last];
  if (!hasOwn(parent, key)) return hasClassField(parent, key);
  // A draft of an array leaves `undefined` for a hole.
  return !Array.isArray(parent) || parent[key] !== undefined;
}

/** Deletes properties and elements in place: all of them, or none. */
export function eraseAll(doomed: ReadonlyMap<Container, Doomed>, transaction: Transaction): void {
  const properties = [...doomed].flatMap(([parent, { keys }]) =>
    [...keys].map(([key, path]) => ({
      parent,
      key,
      path,
      property: movableProperty(parent, key, path),
    })),
  );
  for (const [parent, { indexes, path }] of doomed)
    if (Array.isArray(parent) && indexes.size > 0)
      removeElements(parent, indexes, { ...transaction, path });
  // Putting a key back would not restore the order, so none goes until all else has gone well.
  for (const { parent, key, path, property } of properties) {
    removeProperty(parent, key, path);
    transaction.onUndo(() => addProperty(parent, key, property));
  }
}

function removeElements(list: unknown[], indexes: ReadonlySet<number>, change: PathChange): void {
  // Not `Math.min(...indexes)`, which overflows the stack on a long list.
  const first = [...indexes].reduce((lowest, index) => Math.min(lowest, index));
  if ([...indexes].every((index) => index < first + indexes.size)) {
    removeRun(list, first, indexes.size, change);
    return;
  }
  // One splice for each gap would move the later elements again and again.
  checkShrinkable(list, first, indexes.size, change.path);
  rewriteFrom(list, first, change, (target) => closeGaps(target, indexes, first));
}
