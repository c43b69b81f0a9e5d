import type { ParsePath, PathInput } from '../../types/keys';
import { keysOf, toKey, toPublicKey } from '../core/keys';
import { checkLength, MAX_CHARACTERS, MAX_KEYS } from '../core/limits';
import { tokenize } from '../core/tokenize';

/**
 * Splits a path into a new array of its keys.
 *
 * @example
 * toPath('a[0]["b.c"]'); // ['a', '0', 'b.c']
 */
export function toPath<const P extends PathInput>(path: P): ParsePath<P>;
export function toPath(path: PathInput): (string | symbol)[] {
  if (Array.isArray(path) || typeof path === 'symbol') return keysOf(path).map(toPublicKey);
  const text = path == null ? '' : String(toKey(path));
  checkLength(path, text.length, MAX_CHARACTERS);
  const keys = tokenize(text);
  checkLength(path, keys.length, MAX_KEYS);
  return keys;
}
