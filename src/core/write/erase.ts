import type { PathInput } from '../../../types/core/path/keys';
import type { Keys } from '../path/parse';
import { closeGaps } from '../value/close-gaps';
import { type Container, hasOwn, isContainer } from '../value/container';
import { hasClassField } from '../value/fields';
import { type Claimer, claimAt } from './claim';
import { checkStep, readData } from './guard';
import { movableProperty, removeProperty, restoreProperty } from './property';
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
  const above = keys.slice(0, -1);
  const key = keys[above.length];
  const parent = readData(root, above, path);
  checkStep(parent, key, path);
  if (keys.length === 0 || parent == null || !hasOwn(parent, key)) return undefined;
  return isContainer(parent) ? claimAt(root, above, path, claimer) : Object(parent);
}

/** Deletes the last of `keys` in place. As lodash does, it answers a refusal with `false`. */
export function erase(root: unknown, keys: Keys, path: PathInput): boolean {
  const key = keys[keys.length - 1];
  const owner = ownParent(root, keys, path);
  // Most deletes go through own properties that stay put, and are faster with no transaction.
  if (owner) return Reflect.deleteProperty(owner, key) && !holds(owner, key);
  // A copy of inherited data, made on the way, is taken back if a later step throws.
  const isDeleted = transact((transaction) => {
    const parent = ownerOf(root, keys, path, transaction);
    return !parent || Reflect.deleteProperty(parent, key);
  });
  // It reads from the root, since a getter on the way may have given a copy.
  return isDeleted && (keys.length === 0 || !holds(readData(root, keys.slice(0, -1), path), key));
}

/** The object that owns the last of `keys`, if each step to it is own and gives the same object twice. */
function ownParent(root: unknown, keys: Keys, path: PathInput): Container | undefined {
  let parent = root;
  for (let depth = 0; depth < keys.length && isContainer(parent); depth++) {
    const key = keys[depth];
    checkStep(parent, key, path);
    if (!hasOwn(parent, key)) break;
    if (depth === keys.length - 1) return parent;
    const child = parent[key];
    if (child !== parent[key]) break;
    parent = child;
  }
  return undefined;
}

function holds(parent: unknown, key: PropertyKey): boolean {
  if (!isContainer(parent) || !(key in parent)) return false;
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
    transaction.onUndo(() => restoreProperty(parent, key, property));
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
