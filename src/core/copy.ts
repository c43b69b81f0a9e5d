import type { PathInput } from '../../types/keys';
import { type Container, isCopyable } from './container';
import { PathError } from './path-error';

/** A copy with the same prototype and own enumerable properties. An own `__proto__` stays data. */
export function shallowCopy(source: Container): Container {
  return Object.setPrototypeOf(
    Array.isArray(source) ? Object.assign(source.slice(), source) : { ...source },
    Object.getPrototypeOf(source),
  );
}

/** Copies all that is copyable below `root`, without recursion. Cycles and sharing are kept. */
export function deepCopy(root: Container): Container {
  const top = shallowCopy(root);
  const copies = new Map([[root, top]]);
  for (const copy of copies.values()) {
    for (const key of Reflect.ownKeys(copy)) {
      const child = copy[key];
      if (isCopyable(child)) {
        if (!copies.has(child)) copies.set(child, shallowCopy(child));
        copy[key] = copies.get(child);
      }
    }
  }
  return top;
}

/** Refuses a parent that a write would have to copy and cannot. */
export function checkCopyable(parent: unknown, path: PathInput): void {
  if (!isCopyable(parent)) {
    throw new PathError('INVALID_VALUE', path, 'A write cannot copy this parent. Replace it whole');
  }
}
