import type { PathInput } from '../../types/keys';
import { hasOwn } from './container';
import { toKey } from './key';
import { checkLength, MAX_KEYS } from './limits';
import { type Keys, parse } from './parse';

/** The keys that `path` names in `root`. A whole string that is a key of `root` stays one key. */
export function keysOf(path: PathInput, root?: unknown): Keys {
  if (typeof path === 'string') return keysAt(root, path, parse(path));
  if (!Array.isArray(path)) {
    const key = toKey(path);
    // As in lodash, the text of a boxed string or another object is a path.
    return typeof key === 'string' ? keysOf(key, root) : [key];
  }
  const keys = [...path];
  checkLength(path, keys.length, MAX_KEYS);
  // Copying in bulk and converting only the odd key is faster than `map`.
  for (let at = 0; at < keys.length; at++)
    if (typeof keys[at] !== 'string') keys[at] = toKey(keys[at]);
  return keys;
}

/** Chooses between a string as one key of `root` and its parsed `keys`. */
export function keysAt(root: unknown, path: string, keys: Keys): Keys {
  const isWholeKey =
    keys[0] !== path &&
    root != null &&
    // `in` interns a string that it has not seen, which costs as much as parsing. `hasOwn` does not.
    (Object.getPrototypeOf(root) === Object.prototype ? hasOwn(root, path) : path in Object(root));
  return isWholeKey ? [path] : keys;
}

/** A key as users see it: the numbers that stand for indexes inside become strings again. */
export function toPublicKey(key: PropertyKey): string | symbol {
  return typeof key === 'number' ? `${key}` : key;
}

/** The index that a key spells, or -1. */
export function indexOf(key: PropertyKey): number {
  const text = String(key);
  return /^(0|[1-9]\d*)$/.test(text) ? +text : -1;
}
