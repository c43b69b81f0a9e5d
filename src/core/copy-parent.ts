import type { PathInput } from '../../types/keys';
import { type Container, isCopyable, isEnumerable, ownProperty } from './container';
import { refuseCopy, shallowCopy } from './copy';

/** A shallow copy of a parent on the path of a copying write, or an error if it would be unfaithful. */
export function copyParent(parent: Container, path: PathInput): Container {
  const prototype = Object.getPrototypeOf(parent);
  // The two common kinds need no change of prototype, which is slow.
  if (prototype === Object.prototype) return { ...parent };
  if (Array.isArray(parent)) {
    // An array is a container, though the compiler sees no string index in it.
    return hasOnlyElements(parent) ? (parent.slice() as unknown as Container) : shallowCopy(parent);
  }
  if (!isCopyable(parent) || hasPrivateFields(prototype)) refuseCopy(path);
  return copyInstance(parent, prototype);
}

// Counting the values is many times faster than listing the keys, which makes a string of each index.
function hasOnlyElements(list: unknown[]): boolean {
  return (
    !list.includes(undefined) &&
    Object.values(list).length === list.length &&
    Object.getOwnPropertySymbols(list).length === 0
  );
}

/** Methods may rely on properties that are not enumerable, so those are copied too. */
function copyInstance(source: Container, prototype: object | null): Container {
  const copy: Container = Object.create(prototype);
  for (const key of Reflect.ownKeys(source)) {
    const enumerable = isEnumerable(source, key);
    Object.defineProperty(copy, key, { ...ownProperty(source[key]), enumerable });
  }
  return copy;
}

const privateByPrototype = new WeakMap<object, boolean>();

/** No reflection shows `#private` fields, so this looks for their use in the source of the class. */
function hasPrivateFields(prototype: object | null): boolean {
  if (prototype === null) return false;
  let found = privateByPrototype.get(prototype);
  if (found === undefined) {
    const owner: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    found =
      (typeof owner === 'function' && Function.prototype.toString.call(owner).includes('this.#')) ||
      hasPrivateFields(Object.getPrototypeOf(prototype));
    privateByPrototype.set(prototype, found);
  }
  return found;
}
