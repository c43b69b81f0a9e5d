import type { PathInput } from '../../../types/core/path/keys';
import { hasOwn } from '../value/container';
import { toKey } from './key';
import { checkLength, MAX_KEYS } from './limits';
import { type Keys, parse } from './parse';

/** The keys that `path` names in `root`. None can change between its check and its use. */
export function keysOf(path: PathInput, root?: unknown): Keys {
  const given = keysToRead(path, root);
  if (!Array.isArray(path)) return given;
  // A loop is faster than spreading, which calls into the engine.
  const keys = Array(given.length);
  for (let at = 0; at < keys.length; at++) keys[at] = toKey(given[at]);
  return keys;
}

/**
 * The keys for one call of `read`, which checks none and converts each, so that an array needs no
 * copy. A whole string that is a key of `root` stays one key.
 */
export function keysToRead(path: PathInput, root?: unknown): Keys {
  if (typeof path === 'string') return keysAt(root, path, parse(path));
  if (Array.isArray(path)) {
    checkLength(path, path.length, MAX_KEYS);
    return path;
  }
  const key = toKey(path);
  // As in lodash, the text of a boxed string or another object is a path.
  return typeof key === 'string' ? keysToRead(key, root) : [key];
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
