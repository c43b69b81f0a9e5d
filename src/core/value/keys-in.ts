import { hasOwn, ownKeys } from './container';

/**
 * Visits the own and inherited enumerable keys, symbols last. As in lodash, a hole in an array counts
 * as one. An index, or a symbol that hides an inherited one, comes twice.
 */
export function visitKeysIn(source: object, visit: (key: string | symbol) => void): void {
  if (Array.isArray(source)) for (const index of source.keys()) visit(`${index}`);
  // A class that is written as a function often has an enumerable `constructor` on its prototype.
  for (const key in source) if (key !== 'constructor' || hasOwn(source, key)) visit(key);
  for (let level = source; level !== null; level = Object.getPrototypeOf(level)) {
    for (const key of ownKeys(level)) if (typeof key === 'symbol') visit(key);
  }
}
