import type { PathInput } from '../../../types/core/path/keys';
import type { Keys } from '../path/parse';
import { PathError } from '../path/path-error';
import { type Container, hasOwn, isContainer } from '../value/container';
import { deepCopy } from '../value/copy';
import { isPlainData } from '../value/kind';
import { dataOf, hasSetter, owns } from '../value/ownership';
import { checkGap, checkStep, containerFor, type Tally } from './guard';

/** Stores one property. `assign` does it for good, a transaction's `put` so that it can be undone. */
export type PutProperty = (
  parent: Container,
  key: PropertyKey,
  value: unknown,
  path: PathInput,
  tally?: Tally,
) => void;

/** May give the container to use at `key`, in place of the one found there or the usual new one. */
export type Choose = (found: unknown, key: PropertyKey, parent: Container) => unknown;

/**
 * The guarded writer. `keys` come from `guardedKeys`. Missing parents are built apart from the data
 * and attached last, so that a write changes the data by one assignment or not at all.
 */
export function write(
  root: unknown,
  keys: Keys,
  value: unknown,
  path: PathInput,
  put: PutProperty = assign,
  choose?: Choose,
): void {
  let parent = root;
  let graft: Parameters<PutProperty> | undefined;
  // It counts the holes in all the new parents.
  let tally: Tally | undefined;
  let inherited = false;
  for (let depth = 0; depth < keys.length && isContainer(parent); depth++) {
    const key = keys[depth];
    checkStep(parent, key, path);
    if (depth === keys.length - 1) {
      put(parent, key, value, path, tally);
      break;
    }
    let child = dataOf(parent, key);
    // Most parents are own objects, which are faster without the tests below.
    if (isContainer(child) && !inherited && !choose && hasOwn(parent, key)) {
      parent = child;
      continue;
    }
    let isNew = !isContainer(child) || !owns(parent, key);
    if (isContainer(child) && (isNew || (inherited && !isPlainData(child)))) {
      // Deep, or a later write would find the prototype's data under own keys and change it.
      // Such a copy shares the instances in it, so one on the path is copied in its turn.
      child = deepCopy(child, path);
      isNew = inherited = true;
    }
    const chosen = choose?.(child, key, parent);
    if (chosen !== undefined) {
      isNew ||= chosen !== child;
      child = chosen;
    } else if (!isContainer(child)) child = containerFor(keys[depth + 1]);
    if (isNew) {
      tally ??= {};
      if (graft) put(parent, key, child, path, tally);
      else graft = [parent, key, child, path, tally];
    }
    parent = child;
  }
  if (graft) put(...graft);
}

/** Assigns one property, and turns the engine's refusal into a clear error. */
export function assign(
  parent: Container,
  key: PropertyKey,
  value: unknown,
  path: PathInput,
  tally?: Tally,
): void {
  checkGap(parent, key, value, path, tally);
  try {
    parent[key] = value;
  } catch (error) {
    if (hasSetter(parent, key) || !(error instanceof TypeError)) throw error;
    // The error may be a proxy's own. `Reflect.set` lets that through, and answers a refusal with `false`.
    // A frozen prototype blocks assignment, but not an own property of the same name.
    // Setting through an empty object with `parent` as the receiver makes one.
    const isStored =
      Reflect.set(parent, key, value) ||
      (key in parent && !owns(parent, key) && Reflect.set(Object.create(null), key, value, parent));
    if (!isStored) refuseFrozen(path);
  }
}

export function refuseFrozen(path: PathInput): never {
  throw new PathError(
    'INVALID_VALUE',
    path,
    'Cannot change a frozen or read-only property. Use a copy',
  );
}
