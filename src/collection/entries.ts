import type { Dictionary } from '../../types/core/value/elements';

/** The own enumerable entries with string keys. As in lodash, a hole in an array counts as one. */
export function entriesOf(object: Dictionary): [string, unknown][] {
  return Object.entries(Array.isArray(object) ? [...object] : (object ?? {}));
}
