import type { PathInput } from '../../../types/core/path/keys';
import { indexOf } from '../path/keys';
import type { Keys } from '../path/parse';
import { type Container, define, isContainer } from '../value/container';
import { copyParent } from '../value/copy';
import { hasClassField } from '../value/fields';
import { dataOf, owns } from '../value/ownership';
import { track } from '../value/track';
import { ABSENT, changeInCopy, isBare } from './copy-field';
import { checkGap, checkStep, containerFor, reachesPrototype, readData, type Tally } from './guard';

/** The copies that earlier writes of one batch made. Later ones change these and copy them no more. */
export type Copies = Set<unknown> & Tally;

/**
 * The copying writer. `keys` come from `guardedKeys`. It returns a root that has `value` at `keys`
 * and shares all that is off the path, or `root` itself if `value` is there already. `isRemoval` says
 * that the old value must not stay behind a getter.
 */
export function copyWrite(
  root: unknown,
  keys: Keys,
  value: unknown,
  path: PathInput,
  copies?: Copies,
  isRemoval?: boolean,
): unknown {
  if (keys.length === 0 || !isContainer(root)) return root;
  const parents: unknown[] = [];
  let node: unknown = root;
  for (const key of keys) {
    checkStep(node, key, path);
    parents.push(node);
    node = dataOf(node, key);
  }
  const last = keys.length - 1;
  const holder = parents[last];
  if (Object.is(node, value) && isContainer(holder) && owns(holder, keys[last])) return root;

  const tally = copies ?? {};
  let child = value;
  for (let depth = last; depth >= 0; depth--) {
    const parent = parents[depth];
    // Most parents are literals, which are faster with one look at their class than with two.
    if (!copies && isContainer(parent) && !Array.isArray(parent) && isBare(parent)) {
      const literal = { ...parent };
      define(literal, keys[depth], child);
      child = literal;
      continue;
    }
    const copy = isContainer(parent) ? copyOnce(parent, path, copies) : containerFor(keys[depth]);
    checkGap(copy, keys[depth], child, path, tally);
    changeInCopy(copy, isContainer(parent) ? parent : copy, keys[depth], child, path, isRemoval);
    child = copy;
  }
  return child;
}

/**
 * The copying delete. `keys` come from `keysToDelete`. It creates no parents, and returns `root` itself if there is nothing to delete.
 * With `closeGap`, the later elements of an array move down.
 */
export function copyErase(
  root: unknown,
  keys: Keys,
  path: PathInput,
  closeGap: boolean,
  copies?: Copies,
): unknown {
  // An earlier delete of the batch may have taken the own `__proto__` that `keysToDelete` found.
  if (keys.length === 0 || reachesPrototype(root, keys)) return root;
  const above = keys.slice(0, -1);
  const key = keys[above.length];
  const parent = readData(root, above, path);
  checkStep(parent, key, path);
  if (!isContainer(parent)) return root;
  track(parent, key);
  const index = indexOf(key);
  const splices = closeGap && Array.isArray(parent) && index >= 0 && index < parent.length;
  const isThere = Object.hasOwn(parent, key) || hasClassField(parent, key);
  if (!splices && (!isThere || (Array.isArray(parent) && key === 'length'))) return root;

  const copy = copyOnce(parent, path, copies);
  if (splices) [].splice.call(copy, index, 1);
  else changeInCopy(copy, parent, key, ABSENT, path, true);
  return above.length > 0 ? copyWrite(root, above, copy, path, copies, true) : copy;
}

function copyOnce(parent: Container, path: PathInput, copies?: Copies): Container {
  if (copies?.has(parent)) return parent;
  const copy = copyParent(parent, path);
  copies?.add(copy);
  return copy;
}
