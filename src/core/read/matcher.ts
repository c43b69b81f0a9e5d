import type { PathInput } from '../../../types/core/path/keys';
import { keysOf } from '../path/keys';
import { isMatch } from '../value/compare';
import { isContainer } from '../value/container';
import { deepCopy } from '../value/copy';
import { isPlainData } from '../value/kind';
import { readerOf } from './bind-path';
import { exists, isIn } from './exists';

/** A function that tells whether the value at `path` holds all that `pattern` does. */
export function matcherAt(path: PathInput, pattern: unknown): (object: unknown) => boolean {
  return liveMatcherAt(path, snapshotOf(pattern));
}

/** `matcherAt` for use within one call, which needs no copy of the pattern and no code to make one. */
export function liveMatcherAt(path: PathInput, pattern: unknown): (object: unknown) => boolean {
  const readValue = readerOf(path);
  const [key] = keysOf(path);
  // lodash compares a primitive at a single key strictly: no boxed value matches, nor does a hole.
  const isOneKey = typeof path === 'string' ? String(key) === path : !Array.isArray(path);
  if (isOneKey && !isContainer(pattern) && !Number.isNaN(pattern)) {
    return (object) =>
      readValue(object) === pattern &&
      (pattern !== undefined || (object != null && isIn(object, key)));
  }
  return (object) =>
    isMatch(readValue(object), pattern) &&
    (pattern !== undefined || exists(object, keysOf(path, object), isIn));
}

/** A copy of a pattern, so that later changes to it do not change a test. */
export function snapshotOf<Pattern>(pattern: Pattern): Pattern {
  // A copy has the shape of what it was made from.
  return isPlainData(pattern) ? (deepCopy(pattern, []) as Pattern) : pattern;
}
