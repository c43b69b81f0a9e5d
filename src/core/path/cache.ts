const LONGEST_CACHED = 255;
/** What an entry weighs besides its characters. A unit of weight holds at most about 20 bytes. */
const ENTRY_WEIGHT = 16;
const FULL = 200_000;
const STALE = 8_000_000;

/**
 * The keys of path strings. Once full, the cache takes nothing more until it has turned away many
 * times its own weight, and then starts afresh. Paths that never return thus cost few insertions, and
 * a loop over more paths than fit keeps most of its hits, where evicting the oldest would lose them all.
 */
export const cache = new Map<string, readonly PropertyKey[]>();
let offered = 0;

/** Stores the keys of a path, if there is room. */
export function offer(path: string, keys: string[]): void {
  if (path.length > LONGEST_CACHED) return;
  offered += path.length + ENTRY_WEIGHT;
  if (offered < FULL) {
    cache.set(
      intern(path),
      // Indexes are stored as numbers, which read from arrays faster.
      keys.map((key) => (`${+key | 0}` === key ? +key : intern(key))),
    );
  } else if (offered > STALE) {
    cache.clear();
    offered = 0;
  }
}

/**
 * The engine's own copy of a text, which a literal matches by its address. It also stands alone,
 * where a slice would keep all of its source alive.
 */
export function intern(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}
