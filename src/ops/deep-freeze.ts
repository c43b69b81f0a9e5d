import type { PathInput } from '../../types/core/path/keys';
import type { PathOf } from '../../types/ops/paths';
import { PathError } from '../core/path/path-error';
import type { Container } from '../core/value/container';
import { hasProperties, isPlainData, isPlainObject } from '../core/value/kind';
import { isManaged, isMirrored, refusesReflection } from '../core/value/stores';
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
  /** Parts of a copy of inherited data, which shares its instances with the original. */
  const copied = new Set<unknown>();
  changeEach(object, path, OBJECT_OR_ARRAY, (value, _edit, place) => {
    found.add(value);
    if (value !== place.value) copied.add(value);
  });
  // A set also visits what is added to it on the way.
  for (const container of found) {
    const keys = Reflect.ownKeys(container);
    if (
      isEnvironment(container) ||
      isManaged(container) ||
      refusesReflection(container) ||
      keys.some((key) => isMirrored(container, key))
    ) {
      throw new PathError(
        'INVALID_VALUE',
        path,
        'Cannot freeze the state of a store or a draft. Freeze a copy from cloneDeep',
      );
    }
    const enters = copied.has(container) ? isPlainData : hasProperties;
    for (const key of keys) {
      const child: unknown = Object.getOwnPropertyDescriptor(container, key)?.value;
      // A module namespace cannot be frozen, and takes no change as it is. `process.env` is not the data's.
      if (!enters(child) || isNamespace(child) || isEnvironment(child)) continue;
      found.add(child);
      if (copied.has(container)) copied.add(child);
    }
  }
  // Freezing cannot be undone, so it comes after all that may throw.
  for (const container of found) if (!isNamespace(container)) Object.freeze(container);
  return object;
}

function isNamespace(value: Container): boolean {
  return value[Symbol.toStringTag] === 'Module' && Object.getPrototypeOf(value) === null;
}

/** `process.env` is the one plain object with a prototype between it and `Object.prototype`. */
function isEnvironment(value: Container): boolean {
  const prototype = Object.getPrototypeOf(value);
  return !!prototype && !!Object.getPrototypeOf(prototype) && isPlainObject(value);
}
