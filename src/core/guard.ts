import type { PathInput } from '../../types/keys';
import { type Container, hasOwn } from './container';
import { indexOf, keysOf } from './keys';
import type { Keys } from './parse';
import { PathError } from './path-error';
import { childOf } from './read';

/** The most holes that one write may open in an array. */
export const MAX_HOLES = 100_000;

/** Standard methods of every object that the compiler's libraries leave out. */
type Lookups = Record<'__lookupGetter__' | '__lookupSetter__', (key: PropertyKey) => unknown>;
// The cast adds those declarations.
const lookups = {} as Lookups;

/** The keys of a path that is to be written or deleted. */
export function guardedKeys(path: PathInput, root?: unknown): Keys {
  const keys = keysOf(path, root);
  if (keys.includes('__proto__')) refuse(path);
  return keys;
}

/** Refuses the one key that leads from the data to a prototype besides `__proto__`. */
export function checkStep(parent: unknown, key: PropertyKey, path: PathInput): void {
  if (typeof parent === 'function' && key === 'prototype') refuse(path);
}

export function refuse(path: PathInput): never {
  throw new PathError('UNSAFE_PATH', path, 'Cannot write to a prototype. Use another key');
}

/** Whether the value at `key` belongs to `parent`, as an own property or through a class getter. */
export function owns(parent: object, key: PropertyKey): boolean {
  return hasOwn(parent, key) || !!lookups.__lookupGetter__.call(parent, key);
}

/** Whether assigning to `key` runs a setter. */
export function hasSetter(parent: object, key: PropertyKey): boolean {
  return !!lookups.__lookupSetter__.call(parent, key);
}

/** A property as writes see it: an inherited function counts as missing. */
export function dataOf(parent: unknown, key: PropertyKey): unknown {
  if (parent == null) return undefined;
  const child = childOf(parent, key);
  return typeof child === 'function' && !owns(parent, key) ? undefined : child;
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

/** Refuses a write that would stretch an array far past its end. */
export function checkGap(parent: unknown, key: PropertyKey, value: unknown, path: PathInput): void {
  if (
    Array.isArray(parent) &&
    (key === 'length' ? Number(value) : indexOf(key)) > parent.length + MAX_HOLES
  ) {
    throw new PathError(
      'INDEX_TOO_LARGE',
      path,
      'Cannot open over 100,000 holes in an array. Use setWith(…, Object)',
    );
  }
}
