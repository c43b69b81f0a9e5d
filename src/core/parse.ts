import { checkLength, MAX_CHARACTERS, MAX_KEYS } from './limits';
import { tokenize } from './tokenize';

/** A parsed path. It may be the cache's own array: never change it or hand it to a caller. */
export type Keys = readonly PropertyKey[];

const LONGEST_CACHED = 255;
/** What an entry weighs besides its characters. A unit of weight holds at most about 20 bytes. */
const ENTRY_WEIGHT = 16;
const FULL = 200_000;
const STALE = 8_000_000;

/**
 * Once full, the cache takes nothing more until it has turned away many times its own weight, and
 * then starts afresh. Paths that never return thus cost few insertions, and a loop over more paths
 * than fit keeps most of its hits, where evicting the oldest entry would lose them all.
 */
const cache = new Map<string, Keys>();
let offered = 0;

/** The keys of a path string, cached. */
export function parse(path: string): Keys {
  return cache.get(path) ?? parseNew(path);
}

function parseNew(path: string): Keys {
  checkLength(path, path.length, MAX_CHARACTERS);
  // With no dot and no bracket pair, the string is one key.
  const keys = /\.|\[[^[]*]/.test(path) ? tokenize(path) : [path];
  checkLength(path, keys.length, MAX_KEYS);
  if (path.length <= LONGEST_CACHED) {
    offered += path.length + ENTRY_WEIGHT;
    if (offered < FULL) {
      // A slice of a string keeps all of that string alive, so store a copy that stands alone.
      // Indexes are stored as numbers, which read from arrays faster.
      const [text, ...copies]: string[] = JSON.parse(JSON.stringify([path, ...keys]));
      cache.set(
        text,
        copies.map((key) => (`${+key | 0}` === key ? +key : key)),
      );
    } else if (offered > STALE) {
      cache.clear();
      offered = 0;
    }
  }
  return keys;
}
