import type { PathInput } from '../../../types/core/path/keys';
import { toKey } from '../path/key';
import { keysAt, keysOf } from '../path/keys';
import { isIn } from './exists';
import { read } from './read';

/** A function that reads `path` from any object as `get` does. The path is parsed once. */
export function readerOf(path: PathInput): (object: unknown) => unknown {
  const text = Array.isArray(path) ? undefined : toKey(path);
  const keys = keysOf(text ?? path);
  // The engine caches `in` for a string that it keeps seeing, which spares most objects the exact test.
  return (object) =>
    read(
      object,
      typeof text === 'string' && isIn(object, text) ? keysAt(object, text, keys) : keys,
    );
}
