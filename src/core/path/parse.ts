import { cache, offer } from './cache';
import { checkLength, MAX_CHARACTERS, MAX_KEYS } from './limits';
import { tokenize } from './tokenize';

/** A parsed path. It may be the cache's own array: never change it or hand it to a caller. */
export type Keys = readonly PropertyKey[];

/** The keys of a path string, cached. */
export function parse(path: string): Keys {
  return cache.get(path) ?? parseNew(path);
}

function parseNew(path: string): Keys {
  checkLength(path, path.length, MAX_CHARACTERS);
  // With no dot and no bracket pair, the string is one key.
  const keys = /\.|\[[^[]*]/.test(path) ? tokenize(path) : [path];
  checkLength(path, keys.length, MAX_KEYS);
  offer(path, keys);
  return keys;
}
