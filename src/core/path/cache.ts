const LONGEST_CACHED = 255;
const FULL = 200_000;
const STALE = 8_000_000;

/** What was parsed, by its text, and the weight of all that was offered since the cache was empty. */
export type ParseCache<Parsed> = Map<string, Parsed> & { offered?: number };

/**
 * Whether a cache has room for an entry. `weight` stands for the memory that the entry would hold.
 *
 * Once full, a cache takes nothing more until it has turned away many times its own weight, and then
 * starts afresh. Texts that never return thus cost few insertions, and a loop over more texts than fit
 * keeps most of its hits, where evicting the oldest would lose them all.
 */
export function admits(cache: ParseCache<unknown>, text: string, weight: number): boolean {
  if (text.length > LONGEST_CACHED) return false;
  cache.offered = (cache.offered ?? 0) + weight;
  if (cache.offered > STALE) {
    cache.clear();
    cache.offered = weight;
  }
  return cache.offered < FULL;
}

/**
 * The engine's own copy of a text, which a literal matches by its address. It also stands alone,
 * where a slice would keep all of its source alive.
 */
export function intern(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}
