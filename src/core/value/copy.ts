import type { PathInput } from '../../../types/core/path/keys';
import { PathError } from '../path/path-error';
import { type Container, isContainer, isEnumerable, ownProperty } from './container';
import { hasPrivateFields, isPlainData, kindOf } from './kind';
import { owns } from './ownership';
import { isBookkeeping } from './stores';

/**
 * The copier. A copy has the class and the own properties of `source`, and an own `__proto__` stays
 * data. What it cannot copy faithfully is refused.
 */
export function shallowCopy(source: Container, path: PathInput): Container {
  const prototype = Object.getPrototypeOf(source);
  if (Array.isArray(source))
    return Object.setPrototypeOf(Object.assign(source.slice(), source), prototype);
  if (!isPlainData(source)) return Object.setPrototypeOf(copyInstance(source, path), prototype);
  // `process.env` has a class of its own above `Object.prototype`, which its copy can do without.
  return Object.setPrototypeOf(
    { ...source },
    prototype && (Object.getPrototypeOf(prototype) ?? prototype),
  );
}

/** Methods may rely on properties that are not enumerable, so those are copied too. */
function copyInstance(source: Container, path: PathInput): object {
  const kind = kindOf(source);
  if (kind !== 'instance' && kind !== 'Error')
    refuseCopy(`this ${kind}, whose state is hidden`, path);
  checkPublic(source, path);
  const keys = Reflect.ownKeys(source);
  let copy: { stack?: string } = {};
  if (kind === 'Error') {
    copy = new Error();
    delete copy.stack;
    // Some errors, such as a `DOMException`, have these as getters that fail on a copy.
    keys.push(...['name', 'message', 'stack', 'code'].filter((key) => owns(source, key)));
  }
  for (const key of keys) {
    const enumerable = isEnumerable(source, key);
    if (enumerable || !isBookkeeping(source, key))
      Object.defineProperty(copy, key, { ...ownProperty(source[key]), enumerable });
  }
  return copy;
}

/** `shallowCopy`, with fast paths for the two common kinds, which need no change of prototype. */
export function copyParent(parent: Container, path: PathInput): Container {
  if (Object.getPrototypeOf(parent) === Object.prototype) return { ...parent };
  // An array is a container, though the compiler sees no string index in it.
  return Array.isArray(parent) && hasOnlyElements(parent)
    ? (parent.slice() as unknown as Container)
    : shallowCopy(parent, path);
}

/** Copies `root` and the plain data below it. Instances and built-ins below it are shared. */
export function deepCopy(root: Container, path: PathInput): Container {
  return copyGraph(
    root,
    (value) => (value === root || isPlainData(value) ? shallowCopy(value, path) : undefined),
    replaceProperties,
  );
}

/** Replaces each child of a shallow copy by what `copyOf` gives for it. */
export type Replace = (copy: Container, copyOf: (child: unknown) => unknown) => void;

/** Copies all that `copyOne` takes, from `root` down, without recursion. Cycles and sharing are kept. */
export function copyGraph(
  root: Container,
  copyOne: (value: Container) => Container | undefined,
  replace: Replace,
): Container {
  const copies = new Map<unknown, Container>();
  function copyOf<Value>(value: Value): Container | Value {
    const copy = copies.get(value) ?? (isContainer(value) && copyOne(value));
    if (copy) copies.set(value, copy);
    return copy || value;
  }
  const top = copyOf(root);
  // A map also visits what is added to it on the way.
  for (const copy of copies.values()) replace(copy, copyOf);
  return top;
}

export function replaceProperties(copy: Container, copyOf: (child: unknown) => unknown): void {
  for (const key of Reflect.ownKeys(copy)) copy[key] = copyOf(copy[key]);
}

/** Refuses an instance whose copy would lack its `#private` fields. */
export function checkPublic(source: object, path: PathInput): void {
  if (hasPrivateFields(source)) refuseCopy('an instance with #private fields', path);
}

function refuseCopy(what: string, path: PathInput): never {
  throw new PathError('INVALID_VALUE', path, `Cannot copy ${what}. Replace it with a plain object`);
}

// Counting the values is many times faster than listing the keys, which makes a string of each index.
function hasOnlyElements(list: unknown[]): boolean {
  // Only a list that reads `undefined` somewhere can have holes, which `reduce` passes over.
  const elements = list.includes(undefined)
    ? list.reduce((count: number) => count + 1, 0)
    : list.length;
  return Object.values(list).length === elements && Object.getOwnPropertySymbols(list).length === 0;
}
