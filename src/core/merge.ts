import type { PathInput } from '../../types/keys';
import { type Container, isCopyable, isPlainData } from './container';
import { deepCopy } from './copy';
import { dataOf, owns } from './guard';
import type { Put } from './write';

/**
 * Merges `source` into `target` in place, as lodash's `merge` does: objects by key, arrays by index.
 * With `keepExisting` it fills in only what is `undefined`. Plain data is copied in, not shared.
 * `put` must be a transaction's, which keeps a `__proto__` key of `source` as data.
 */
export function mergeInto(
  target: Container,
  source: Container,
  path: PathInput,
  put: Put,
  keepExisting = false,
): void {
  const pairs = [[target, source]];
  const seen = new Map<Container, Set<Container>>();
  for (const [into, from] of pairs) {
    const merged = seen.get(into) ?? new Set();
    if (merged.has(from)) continue;
    seen.set(into, merged.add(from));

    for (const key of Object.keys(from)) {
      const incoming = from[key];
      const current =
        key === '__proto__' && !Object.hasOwn(into, key) ? undefined : dataOf(into, key);
      if (
        isPlainData(incoming) &&
        isCopyable(current) &&
        Array.isArray(incoming) === Array.isArray(current)
      ) {
        const own = owns(into, key) ? current : deepCopy(current, isCopyable);
        if (own !== current) put(into, key, own, path);
        pairs.push([own, incoming]);
      } else if (current === undefined || (!keepExisting && incoming !== undefined)) {
        put(into, key, isPlainData(incoming) ? deepCopy(incoming, isPlainData) : incoming, path);
      }
    }
  }
}
