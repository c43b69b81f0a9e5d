import type { PathInput } from '../../../types/core/path/keys';
import { indexOf, keysOf } from '../path/keys';
import { MAX_HOLES, MAX_HOLES_IN_CALL } from '../path/limits';
import type { Keys } from '../path/parse';
import { PathError } from '../path/path-error';
import { type Container, hasOwn, isContainer } from '../value/container';
import { dataOf } from '../value/ownership';

/** The keys of a path that is to be written or deleted. */
export function guardedKeys(path: PathInput, root?: unknown): Keys {
  const keys = keysOf(path, root);
  if (keys.includes('__proto__')) refuse(path);
  return keys;
}

/** The keys of a path that is to be deleted. `__proto__` may be among them where it is data. */
export function keysToDelete(path: PathInput, root: unknown): Keys {
  const keys = keysOf(path, root);
  if (reachesPrototype(root, keys)) refuse(path);
  return keys;
}

/** Whether one of `keys` is a `__proto__` that the data does not own, as parsed JSON may. */
export function reachesPrototype(root: unknown, keys: Keys): boolean {
  const last = keys.lastIndexOf('__proto__');
  let node = root;
  for (let depth = 0; depth <= last; depth++) {
    const key = keys[depth];
    if (key === '__proto__' && !(isContainer(node) && hasOwn(node, key))) return true;
    node = dataOf(node, key);
  }
  return false;
}

/** Refuses the one key that leads from the data to a prototype besides `__proto__`. */
export function checkStep(parent: unknown, key: PropertyKey, path: PathInput): void {
  if (typeof parent === 'function' && key === 'prototype') refuse(path);
}

export function refuse(path: PathInput): never {
  throw new PathError('UNSAFE_PATH', path, 'Cannot write to a prototype. Use another key');
}

/** The value at `keys` as writes see it. */
export function readData(root: unknown, keys: Keys, path: PathInput): unknown {
  let node = root;
  for (const key of keys) {
    checkStep(node, key, path);
    node = dataOf(node, key);
  }
  return node;
}

/** A container for `key`: an array before an index, unless that is so large that it must be an id. */
export function containerFor(key: PropertyKey): Container {
  const index = indexOf(key);
  // An array is a container, though the compiler sees no string index in it.
  return (index >= 0 && index <= MAX_HOLES ? [] : {}) as Container;
}

/** How many holes the writes of one call have opened so far. */
export interface Tally {
  holes?: number;
}

/** Refuses a write that would stretch an array far past its end, or take `tally` past its limit. */
export function checkGap(
  parent: unknown,
  key: PropertyKey,
  value: unknown,
  path: PathInput,
  given?: Tally,
): void {
  if (!Array.isArray(parent)) return;
  const end = key === 'length' ? lengthFrom(value, path) : indexOf(key);
  const holes = end - parent.length;
  if (!(holes > 0)) return;
  const tally = given ?? {};
  tally.holes = (tally.holes ?? 0) + holes;
  if (holes > MAX_HOLES || tally.holes > MAX_HOLES_IN_CALL) {
    throw new PathError(
      'INDEX_TOO_LARGE',
      path,
      'Cannot open over 100,000 holes in an array, or 1,000,000 in one call. Use an object in place of the array',
    );
  }
}

/** The length that an array would take `value` for. */
function lengthFrom(value: unknown, path: PathInput): number {
  // A write through `length` would store a new parent there, and `[1]` would count as 1.
  const isOdd = isContainer(value) || typeof value === 'symbol' || typeof value === 'bigint';
  const length = isOdd ? -1 : Number(value);
  if (length >= 0 && !(length % 1)) return length;
  throw new PathError(
    'INVALID_VALUE',
    path,
    'The length of an array must be a whole number from 0. Use another key or value',
  );
}
