import type { PathInput } from '../../../types/core/path/keys';
import { PathError } from '../path/path-error';
import { type Container, ownProperty } from '../value/container';
import { hasClassField } from '../value/fields';
import { isManaged, isMirrored } from '../value/stores';
import { refuseIgnored } from './confirm';
import { refuseFrozen } from './write';

/** An own property that has been, or is about to be, taken out of its object. */
export interface MovableProperty {
  descriptor: PropertyDescriptor;
  /** What to assign in order to bring it back. */
  value: unknown;
  /** Whether the accessors are a store's, which makes new ones for an assignment. */
  isOfStore: boolean;
}

/** An own property, which must be one that can be deleted. No getter of the user's runs. */
export function movableProperty(
  object: Container,
  key: PropertyKey,
  path: PathInput,
): MovableProperty {
  const found = Object.getOwnPropertyDescriptor(object, key);
  if (!found?.configurable) refuseFrozen(path);
  if (isMirrored(object, key)) {
    const value = object[key];
    const descriptor = { ...ownProperty(value), enumerable: !!found.enumerable };
    return { descriptor, value, isOfStore: false };
  }
  if (!('value' in found)) {
    const isOfStore = isManaged(object);
    return { descriptor: found, value: isOfStore ? object[key] : undefined, isOfStore };
  }
  // A draft describes a child by its original until that has been read, and a later change to the
  // original would go unseen. What is read will not do itself, since Vue unwraps a ref.
  Reflect.get(object, key);
  const descriptor = Object.getOwnPropertyDescriptor(object, key) ?? found;
  return { descriptor, value: descriptor.value, isOfStore: false };
}

/** Deletes a property, and turns a refusal into a clear error. */
export function removeProperty(object: Container, key: PropertyKey, path: PathInput): void {
  if (!Reflect.deleteProperty(object, key)) refuseFrozen(path);
  if (Object.hasOwn(object, key)) refuseIgnored(path);
}

/** Refuses to take away a field that is an accessor of the class, which no `delete` reaches. */
export function checkNoField(object: unknown, key: PropertyKey, path: PathInput): void {
  if (!hasClassField(object, key)) return;
  throw new PathError(
    'INVALID_VALUE',
    path,
    'Cannot delete or rename an accessor of the class. Set it to undefined, or use a plain copy',
  );
}

/**
 * Adds a property at a key that the object does not own. It assigns, which stores watch for, and
 * defines only what an assignment cannot make.
 */
export function addProperty(
  object: Container,
  key: PropertyKey,
  property: MovableProperty,
): boolean {
  const { descriptor, value, isOfStore } = property;
  if (isShadowed(object, key) || !Reflect.set(object, key, value))
    return Reflect.defineProperty(object, key, descriptor);
  const made = Object.getOwnPropertyDescriptor(object, key);
  // Solid takes an assignment of `undefined` for a delete. Any other was ignored on purpose.
  if (!made) return value === undefined && Reflect.defineProperty(object, key, descriptor);
  if (isOrdinary(descriptor) || (isOfStore && made.get)) return true;
  return Reflect.defineProperty(object, key, descriptor);
}

/** Brings back a property that was taken out, also where the object ignores an assignment. */
export function restoreProperty(
  object: Container,
  key: PropertyKey,
  property: MovableProperty,
): void {
  if (!addProperty(object, key, property)) Reflect.defineProperty(object, key, property.descriptor);
}

/** Whether an assignment would meet an accessor of the class, or that of `__proto__`. */
export function isShadowed(object: Container, key: PropertyKey): boolean {
  for (let level = Object.getPrototypeOf(object); level; level = Object.getPrototypeOf(level)) {
    const found = Object.getOwnPropertyDescriptor(level, key);
    if (found) return !('value' in found);
  }
  return false;
}

/** Whether an assignment makes such a property. */
export function isOrdinary({ writable, enumerable }: PropertyDescriptor): boolean {
  return !!(writable && enumerable);
}
