import { type Container, isEnumerable } from '../core/container';
import { indexOf, toPublicKey } from '../core/keys';
import type { Keys } from '../core/parse';
import type { Range, Step } from './steps';

/**
 * The own enumerable keys of `node` in document order, with the indexes of an array as numbers.
 * If only one step is to be tried on them, keys that it cannot accept may be left out.
 */
export function keysToTry(node: Container, only?: Step): Keys {
  if (only?.kind === 'key') {
    const [key] = only.named;
    if (!isEnumerable(node, key)) return [];
    return Array.isArray(node) ? [keyInList(node, key)] : only.named;
  }
  if (!Array.isArray(node)) return only?.kind === 'elements' ? [] : Object.keys(node);
  return (only?.span && indexesIn(node, only.span(node.length))) ?? keysOfList(node);
}

/** A key of an array, as a number if it is the index of an element. */
export function keyInList(list: unknown[], key: PropertyKey): PropertyKey {
  const index = indexOf(key);
  return index >= 0 && index < list.length ? index : toPublicKey(key);
}

/** Counting is faster than listing keys. It gives up at a hole, since there may be billions more. */
function indexesIn(list: unknown[], [first, last]: Range): Keys | undefined {
  const indexes: number[] = [];
  for (let index = first; index <= last; index++) {
    if (!isEnumerable(list, index)) return undefined;
    indexes.push(index);
  }
  return indexes;
}

function keysOfList(list: unknown[]): Keys {
  const keys = Object.keys(list);
  // Indexes come first and in order, so the last one in its place vouches for all before it.
  const dense = keys[list.length - 1] === `${list.length - 1}` ? list.length : 0;
  return keys.map((key, at) => (at < dense ? at : keyInList(list, key)));
}
