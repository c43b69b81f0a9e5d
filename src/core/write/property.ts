import type { PathInput } from '../../../types/core/path/keys';
import type { Container } from '../value/container';
import { isManaged } from '../value/stores';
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
  if (isOrdinary(descriptor)) return true;
  const made = Object.getOwnPropertyDescriptor(object, key);
  // A read-only view has ignored the assignment, and would not stop a definition.
  return !made || (isOfStore && !!made.get) || Reflect.defineProperty(object, key, descriptor);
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
