import type { PathInput } from '../../../types/core/path/keys';
import { toKey } from './key';
import { keysOf, toPublicKey } from './keys';
import { checkLength, MAX_CHARACTERS, MAX_KEYS } from './limits';
import { tokenize } from './tokenize';

/** The keys of a path as users see them, in a new array. */
export function splitPath(path: string): string[];
export function splitPath(path: PathInput): (string | symbol)[];
export function splitPath(path: PathInput): (string | symbol)[] {
  if (Array.isArray(path)) return keysOf(path).map(toPublicKey);
  const key = toKey(path);
  if (typeof key === 'symbol') return [key];
  const text = `${key}`;
  checkLength(path, text.length, MAX_CHARACTERS);
  const keys = tokenize(text);
  checkLength(path, keys.length, MAX_KEYS);
  return keys;
}
