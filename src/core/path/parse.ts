import { admits, intern, type ParseCache } from './cache';
import { checkLength, MAX_CHARACTERS, MAX_KEYS } from './limits';
import { tokenize } from './tokenize';

/** A parsed path. It may be the cache's own array: never change it or hand it to a caller. */
export type Keys = readonly PropertyKey[];

/** What an entry weighs besides its characters. A unit of weight holds at most about 20 bytes. */
const ENTRY_WEIGHT = 16;
const cache: ParseCache<Keys> = new Map();

/** The keys of a path string, cached. */
export function parse(path: string): Keys {
  return cache.get(path) ?? parseNew(path);
}

function parseNew(path: string): Keys {
  checkLength(path, path.length, MAX_CHARACTERS);
  // With no dot and no bracket pair, the string is one key.
  const keys = /\.|\[[^[]*]/.test(path) ? tokenize(path) : [path];
  checkLength(path, keys.length, MAX_KEYS);
  if (admits(cache, path, path.length + ENTRY_WEIGHT)) {
    cache.set(
      intern(path),
      // Indexes are stored as numbers, which read from arrays faster.
      keys.map((key) => (`${+key | 0}` === key ? +key : intern(key))),
    );
  }
  return keys;
}
