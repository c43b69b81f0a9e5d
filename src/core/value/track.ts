import { isContainer } from './container';

/**
 * Tells a store that the answer depends on whether `key` is there. Stores watch `in`, and the length
 * of an array, but not `hasOwn`. A bundler would drop the operators here, and keeps these calls.
 */
export function track(parent: unknown, key: PropertyKey): void {
  if (!isContainer(parent)) return;
  Reflect.has(parent, key);
  if (Array.isArray(parent)) Reflect.get(parent, 'length');
}
