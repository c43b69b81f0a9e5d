import { type Container, isEnumerable } from './container';

/**
 * Whether a hidden property is a store's: its record of `owner`, or its cache for a getter of the
 * class. A copy would pass for the original with the one, and go stale with the other.
 */
export function isBookkeeping(owner: Container, key: PropertyKey): boolean {
  return isRecord(owner, key) || (key in Object.getPrototypeOf(owner) && isManaged(owner));
}

/** Whether a store keeps the values of this object, so that its accessors are the store's own. */
export function isManaged(object: Container): boolean {
  return Object.getOwnPropertySymbols(object).some((key) => isRecord(object, key));
}

/** Whether a store describes a plain property as an accessor. Solid does, with a new one each time. */
export function isMirrored(object: Container, key: PropertyKey): boolean {
  const getter = Object.getOwnPropertyDescriptor(object, key)?.get;
  return !!getter && getter !== Object.getOwnPropertyDescriptor(object, key)?.get;
}

/** MobX keeps its record of an object under a hidden symbol, and the record links back. */
function isRecord(owner: Container, key: PropertyKey): boolean {
  return (
    typeof key === 'symbol' &&
    !isEnumerable(owner, key) &&
    Object.values(owner[key] ?? 0).includes(owner)
  );
}

/** Whether an object takes nothing but assignment and `delete`, as a draft does. It changes nothing. */
export function refusesReflection(object: object): boolean {
  try {
    return !Reflect.setPrototypeOf(object, Object.getPrototypeOf(object));
  } catch {
    return true;
  }
}
