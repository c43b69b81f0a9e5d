import { indexOf, toPublicKey } from '../path/keys';
import type { Keys } from '../path/parse';
import { type Container, isEnumerable } from '../value/container';
import { track } from '../value/track';
import type { Plan } from './plan';
import type { States } from './states';
import { DEEP, type Range } from './steps';

/**
 * The own enumerable keys of `node` in document order, with the indexes of an array as numbers.
 * Keys that cannot lead to a match from `states` may be left out.
 */
export function keysToTry(node: Container, plan: Plan, states: States): Keys {
  const only = states.length === 1 ? plan[states[0]] : undefined;
  if (only?.kind === 'key') {
    const [key] = only.named;
    if (!isEnumerable(node, key)) {
      track(node, key);
      return [];
    }
    return Array.isArray(node) ? [keyInList(node, key)] : only.named;
  }
  if (only?.kind === 'elements' && !Array.isArray(node)) return [];
  if (ArrayBuffer.isView(node)) return keysOfBuffer(node, plan, states);
  if (!Array.isArray(node)) return Object.keys(node);
  return (only?.span && indexesIn(node, only.span(node.length))) ?? keysOfList(node);
}

/** A key of an array, as a number if it is the index of an element. */
export function keyInList(list: unknown[], key: PropertyKey): PropertyKey {
  const index = indexOf(key);
  return index >= 0 && index < list.length ? index : toPublicKey(key);
}

/** Listing the keys of a buffer makes a string for each element, which takes many times its memory. */
const LONGEST_LISTED = 10_000;

/** Nothing lies below an element, so a `**` that is followed by keys needs only those. */
function keysOfBuffer(buffer: Container, plan: Plan, states: States): Keys {
  const steps = states.map((state) => plan[state]).filter((step) => step !== DEEP);
  const isNamed = steps.every((step) => /^(key|choice|elements)$/.test(step?.kind));
  if (!isNamed || !(Number(buffer.length) > LONGEST_LISTED)) return Object.keys(buffer);
  const named = steps.flatMap((step) => step.named).filter((key) => isEnumerable(buffer, key));
  // An object lists them once each, and indexes in order.
  return Object.keys(Object.fromEntries(named.map((key) => [key, 0])));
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
