import type { Container } from './container';

/**
 * Whether a property is a store's record of `owner`, as MobX keeps one: it is under a symbol, and
 * links back. A copy that had it would pass for the original.
 */
export function isBookkeeping(owner: Container, key: PropertyKey): boolean {
  return typeof key === 'symbol' && Object.values(owner[key] ?? 0).includes(owner);
}

/** Whether a store keeps the values of this object, so that its accessors are the store's own. */
export function isManaged(object: Container): boolean {
  return Object.getOwnPropertySymbols(object).some((key) => isBookkeeping(object, key));
}

/** Whether an object takes nothing but assignment and `delete`, as a draft does. It changes nothing. */
export function refusesReflection(object: object): boolean {
  try {
    return !Reflect.setPrototypeOf(object, Object.getPrototypeOf(object));
  } catch {
    return true;
  }
}
