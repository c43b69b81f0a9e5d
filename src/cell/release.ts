// A batch changes its own copies in place, which is safe only while each is held in one place. These
// take out of `copies` all that may get a second holder, so that a later write copies it anew.

import type { Keys } from '../core/path/parse';
import { type Container, hasOwn, isContainer } from '../core/value/container';
import type { Copies } from '../core/write/copying';

/** Releases what a read at `keys` gives away. */
export function releaseForRead(root: unknown, keys: Keys, copies: Copies): void {
  const [reached] = followCopies(root, keys, copies);
  release(reached, copies);
}

/** A write through a getter stores what the getter gave, which the instance may hold already. */
export function releaseForWrite(root: unknown, keys: Keys, copies: Copies): void {
  const [reached, depth] = followCopies(root, keys, copies);
  if (depth < keys.length - 1 && isCopy(reached, copies) && keys[depth] in reached) {
    release(reached, copies);
  }
}

/** Stops at what is not a copy, which holds none, or before a key that may be a getter, which can give any. */
function followCopies(
  root: unknown,
  keys: Keys,
  copies: Copies,
): [reached: unknown, depth: number] {
  let node = root;
  let depth = 0;
  while (depth < keys.length && isCopy(node, copies) && hasOwn(node, keys[depth])) {
    node = node[keys[depth++]];
  }
  return [node, depth];
}

function release(top: unknown, copies: Copies): void {
  const released = isCopy(top, copies) ? [top] : [];
  for (const copy of released) {
    copies.delete(copy);
    for (const key of Reflect.ownKeys(copy)) {
      const child = copy[key];
      if (isCopy(child, copies)) released.push(child);
    }
  }
}

function isCopy(value: unknown, copies: Copies): value is Container {
  return isContainer(value) && copies.has(value);
}
