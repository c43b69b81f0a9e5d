import { indexOf } from '../path/keys';
import type { Keys } from '../path/parse';
import { childOf } from '../value/container';
import { isList } from '../value/kind';
import { track } from '../value/track';

/** Whether every key passes `holds` in turn. As in lodash, a hole in an array exists as a last key. */
export function exists(
  root: unknown,
  keys: Keys,
  holds: (parent: object, key: PropertyKey) => boolean,
): boolean {
  const last = keys.length - 1;
  let node = root;
  for (let depth = 0; node != null && depth <= last; depth++) {
    const key = keys[depth];
    const isThere = holds(node, key);
    if (!isThere || depth === last) {
      // The keys before this one were read, which a store has seen.
      track(node, key);
      return isThere || (depth === last && isHole(node, indexOf(key)));
    }
    node = childOf(node, key);
  }
  return false;
}

/** The `in` operator, for primitives too. */
export function isIn(parent: unknown, key: PropertyKey): boolean {
  return key in Object(parent);
}

function isHole(node: unknown, index: number): boolean {
  return isList(node) && index >= 0 && index < node.length;
}
