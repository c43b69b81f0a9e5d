import { indexOf } from './keys';
import type { Keys } from './parse';
import { childOf } from './read';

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
    if (!holds(node, key)) return depth === last && isHole(node, indexOf(key));
    if (depth === last) return true;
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

function isList(node: unknown): node is ArrayLike<unknown> {
  return Array.isArray(node) || {}.toString.call(node) === '[object Arguments]';
}
