import type { PathInput } from '../../types/keys';
import type { PathOf } from '../../types/ops/paths';
import { type Container, isCopyable } from '../core/container';
import { changeEach } from './shared/change-each';
import { OBJECT_OR_ARRAY } from './shared/kinds';

/**
 * Freezes an object or an array and all objects and arrays inside it. Returns the root object.
 *
 * @example
 * deepFreeze(app, 'config');
 */
export function deepFreeze<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'nested'>,
): T;
export function deepFreeze(object: unknown, path: PathInput): unknown {
  const found = new Set<Container>();
  changeEach(object, path, OBJECT_OR_ARRAY, (value) => found.add(value));
  // A set also visits what is added to it on the way.
  for (const container of found) {
    for (const key of Reflect.ownKeys(container)) {
      const child: unknown = Object.getOwnPropertyDescriptor(container, key)?.value;
      if (isCopyable(child)) found.add(child);
    }
  }
  // Freezing cannot be undone, so it comes after all that may throw.
  for (const container of found) Object.freeze(container);
  return object;
}
