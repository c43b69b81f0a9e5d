import { childOf, hasOwn } from './container';

/** Standard methods of every object that the compiler's libraries leave out. */
type Lookups = Record<'__lookupGetter__' | '__lookupSetter__', (key: PropertyKey) => unknown>;
// The cast adds those declarations.
const lookups = {} as Lookups;

/** Whether the value at `key` belongs to `parent`, as an own property or through a class getter. */
export function owns(parent: object, key: PropertyKey): boolean {
  return hasOwn(parent, key) || hasGetter(parent, key);
}

/** Whether reading `key` runs a getter. */
export function hasGetter(parent: object, key: PropertyKey): boolean {
  return !!lookups.__lookupGetter__.call(parent, key);
}

/** Whether assigning to `key` runs a setter. */
export function hasSetter(parent: object, key: PropertyKey): boolean {
  return !!lookups.__lookupSetter__.call(parent, key);
}

/** A property as writes see it: an inherited function counts as missing. */
export function dataOf(parent: unknown, key: PropertyKey): unknown {
  if (parent == null) return undefined;
  const child = childOf(parent, key);
  return typeof child === 'function' && !owns(parent, key) ? undefined : child;
}
