import type { PathInput } from '../../../types/core/path/keys';
import type { Container } from '../value/container';
import { deepCopy } from '../value/copy';
import { hasProperties, isPlainData } from '../value/kind';
import { dataOf } from '../value/ownership';
import { claimChild } from './claim';
import type { Confirmed } from './confirm';

export interface MergeOptions {
  /** Fills in only what is `undefined`. */
  keepExisting?: boolean;
  /** The target is a copy of inherited data, and shares its instances with that. */
  isCopy?: boolean;
}

/**
 * Merges `source` into `target` in place, as lodash's `merge` does: objects by key, arrays by index.
 * Plain data is copied in, not shared. A `__proto__` key of `source` stays data.
 */
export function mergeInto(
  target: Container,
  source: Container,
  path: PathInput,
  transaction: Confirmed,
  { keepExisting = false, isCopy = false }: MergeOptions,
): void {
  const { put } = transaction;
  const pairs: [into: Container, isCopy: boolean, from: Container][] = [[target, isCopy, source]];
  const seen = new Map<Container, Set<Container>>();
  // Each inherited instance is copied once, or a cycle of them would never end.
  const copies = new Map<Container, Container>(isCopy ? [[target, target]] : []);
  for (const [into, isInCopy, from] of pairs) {
    const merged = seen.get(into) ?? new Set();
    if (merged.has(from)) continue;
    seen.set(into, merged.add(from));

    for (const key of Object.keys(from)) {
      const incoming = from[key];
      const current =
        key === '__proto__' && !Object.hasOwn(into, key) ? undefined : dataOf(into, key);
      if (isPlainData(incoming) && takesMerge(current, incoming)) {
        const known = isInCopy ? copies.get(current) : undefined;
        if (known && known !== current) put(into, key, known, path);
        const [own, isOwnCopy] = known
          ? [known, true]
          : claimChild(into, key, isInCopy, path, transaction);
        if (own !== current) copies.set(current, own).set(own, own);
        pairs.push([own, isOwnCopy, incoming]);
      } else if (current === undefined || (!keepExisting && incoming !== undefined)) {
        put(into, key, isPlainData(incoming) ? deepCopy(incoming, path) : incoming, path);
      }
    }
  }
}

/** Whether plain data is merged into `current`, and does not replace it. An array takes an object's keys. */
export function takesMerge(current: unknown, incoming: Container): current is Container {
  return Array.isArray(incoming) ? Array.isArray(current) : hasProperties(current);
}
