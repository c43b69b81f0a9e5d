import type { Container } from './container';
import type { Keys } from './parse';

/** The value at `keys`, inherited properties included. */
export function read(root: unknown, keys: Keys): unknown {
  let node = keys.length > 0 ? root : undefined;
  for (let depth = 0; depth < keys.length; depth++) {
    if (node == null) return undefined;
    node = childOf(node, keys[depth]);
  }
  return node;
}

/** One property of a value that is neither `null` nor `undefined`. */
export function childOf(node: unknown, key: PropertyKey): unknown {
  // The cast only lets the compiler index it: primitives have properties too.
  return (node as Container)[key];
}
