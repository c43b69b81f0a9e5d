import type { PathInput } from '../../types/keys';
import { isIn } from './exists';
import { toKey } from './key';
import { keysAt, keysOf } from './keys';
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
