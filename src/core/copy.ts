import type { PathInput } from '../../types/keys';
import type { Container } from './container';
import { PathError } from './path-error';

/** A copy with the same prototype and own enumerable properties. An own `__proto__` stays data. */
export function shallowCopy(source: Container): Container {
  return Object.setPrototypeOf(
    Array.isArray(source) ? Object.assign(source.slice(), source) : { ...source },
    Object.getPrototypeOf(source),
  );
}

/** Copies `root` and all below it that `enters` takes, without recursion. Cycles and sharing are kept. */
export function deepCopy(
  root: Container,
  enters: (value: unknown) => value is Container,
): Container {
  const top = shallowCopy(root);
  const copies = new Map([[root, top]]);
  for (const copy of copies.values()) {
    for (const key of Reflect.ownKeys(copy)) {
      const child = copy[key];
      if (enters(child)) {
        if (!copies.has(child)) copies.set(child, shallowCopy(child));
        copy[key] = copies.get(child);
      }
    }
  }
  return top;
}

/** Refuses a parent that a write would have to copy and cannot. */
export function refuseCopy(path: PathInput): never {
  throw new PathError('INVALID_VALUE', path, 'Cannot copy this parent. Replace it whole');
}
