// How the objects in some data link to each other, whatever a selector matches in it.
import { type Container, isContainer, isEnumerable } from '../value/container';
import { hasPrivateFields, hasProperties, kindOf } from '../value/kind';
import { hasGetter } from '../value/ownership';

/** A property that holds an object. */
export interface Link {
  from: Container;
  key: string | symbol;
  to: Container;
}

/** Data that is deeper than this may have a cycle. */
const DEEPEST = 64;
/** Looking through this much again costs less than remembering it. */
const SMALL = 256;

/**
 * Whether data surely has no cycle and no hidden property. Most is such, and this is many times
 * faster than listing its links.
 */
export function isSurelyUnlinked(root: Container): boolean {
  const large = new Set<unknown>();
  let steps = 0;

  function isUnlinked(node: Container, depth: number): boolean {
    if (ArrayBuffer.isView(node) || (large.size > 0 && large.has(node))) return true;
    if (depth > DEEPEST || Object.getOwnPropertySymbols(node).length > 0) return false;
    const children = Object.values(node);
    // Naming the properties of an array makes a string of each index, which is too slow for every call.
    const canHide = typeof node === 'object' && !Array.isArray(node);
    if (canHide && Object.getOwnPropertyNames(node).length > children.length) return false;
    const start = steps;
    steps += children.length;
    for (const child of children)
      if (isContainer(child) && !isUnlinked(child, depth + 1)) return false;
    if (steps - start > SMALL) large.add(node);
    return true;
  }

  try {
    return isUnlinked(root, 0);
  } catch {
    // A getter has failed, which `linksFrom` will pass over.
    return false;
  }
}

/** The links that start at one object. The entries of a `Map` and its like are none. */
export function linksFrom(from: Container): Link[] {
  const links: Link[] = [];
  for (const key of linkKeys(from)) {
    const to = heldAt(from, key);
    if (isContainer(to)) links.push({ from, key, to });
  }
  return links;
}

/** Whether an object is the runtime's own hold on something, such as a socket's handle or parser. */
export function isHandle(node: Container): boolean {
  return typeof node === 'object' && !hasProperties(node) && !(kindOf(node) in globalThis);
}

function linkKeys(node: Container): (string | symbol)[] {
  try {
    if (ArrayBuffer.isView(node)) return [];
    // What cannot be copied keeps its inner workings to itself.
    if (!isHandle(node) && (!hasProperties(node) || hasPrivateFields(node)))
      return Object.keys(node);
    // A store keeps its records under hidden symbols, and a hidden getter may do anything.
    return Reflect.ownKeys(node).filter(
      (key) => isEnumerable(node, key) || (typeof key === 'string' && !hasGetter(node, key)),
    );
  } catch {
    // A revoked proxy holds nothing that can be reached.
    return [];
  }
}

/** A getter holds nothing if it fails, or if it makes a new object each time and so never ends. */
function heldAt(node: Container, key: PropertyKey): unknown {
  try {
    const value = node[key];
    return isContainer(value) && value === node[key] ? value : undefined;
  } catch {
    return undefined;
  }
}
