import { toKey } from '../path/key';
import type { Keys } from '../path/parse';

/** Lets the compiler index any value to any depth: primitives have properties too. */
type Tree = { readonly [key: PropertyKey]: Tree } | undefined;

/** The value at `keys`, inherited properties included. Each key is converted as it comes. */
export function read(root: unknown, keys: Keys): unknown {
  if (keys.length === 0) return undefined;
  // The engine keeps a cache for each access in the code, so the first levels are faster with their own.
  let key = toKey(keys[0]);
  let node = (root as Tree)?.[key];
  if (keys.length > 1) {
    key = toKey(keys[1]);
    node = node?.[key];
  }
  for (let depth = 2; depth < keys.length; depth++) {
    key = toKey(keys[depth]);
    node = node?.[key];
  }
  return node;
}
