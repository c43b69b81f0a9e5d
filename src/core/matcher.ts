import type { PathInput } from '../../types/keys';
import { isMatch } from './compare';
import { isContainer, isPlainData } from './container';
import { deepCopy } from './copy';
import { exists, isIn } from './exists';
import { keysOf } from './keys';
import { readerOf } from './reader';

/** A function that tells whether the value at `path` holds all that `pattern` does. */
export function matcherAt(path: PathInput, pattern: unknown): (object: unknown) => boolean {
  const readValue = readerOf(path);
  const [key] = keysOf(path);
  // lodash compares a primitive at a single key strictly: no boxed value matches, nor does a hole.
  const isOneKey = typeof path === 'string' ? String(key) === path : !Array.isArray(path);
  if (isOneKey && !isContainer(pattern) && !Number.isNaN(pattern)) {
    return (object) =>
      readValue(object) === pattern &&
      (pattern !== undefined || (object != null && isIn(object, key)));
  }
  // Later changes to the pattern do not change the test.
  const wanted = isPlainData(pattern) ? deepCopy(pattern, isPlainData) : pattern;
  return (object) =>
    isMatch(readValue(object), wanted) &&
    (wanted !== undefined || exists(object, keysOf(path, object), isIn));
}
