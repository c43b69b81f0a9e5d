import type { ParsePath, PathInput } from '../../types/keys';
import { toKey } from '../core/path/key';
import { keysOf, toPublicKey } from '../core/path/keys';
import { checkLength, MAX_CHARACTERS, MAX_KEYS } from '../core/path/limits';
import { tokenize } from '../core/path/tokenize';

/**
 * Splits a path into a new array of its keys.
 *
 * @example
 * toPath('a[0]["b.c"]'); // ['a', '0', 'b.c']
 */
export function toPath<const P extends PathInput | null | undefined>(path: P): ParsePath<P>;
export function toPath(path: PathInput | null | undefined): (string | symbol)[] {
  if (path == null) return [];
  if (Array.isArray(path)) return keysOf(path).map(toPublicKey);
  const key = toKey(path);
  if (typeof key === 'symbol') return [key];
  const text = `${key}`;
  checkLength(path, text.length, MAX_CHARACTERS);
  const keys = tokenize(text);
  checkLength(path, keys.length, MAX_KEYS);
  return keys;
}
