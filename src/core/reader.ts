import type { PathInput } from '../../types/keys';
import { isIn } from './exists';
import { keysAt, keysOf } from './keys';
import { read } from './read';

/** A function that reads `path` from any object as `get` does. The path is parsed once. */
export function readerOf(path: PathInput): (object: unknown) => unknown {
  const keys = keysOf(path);
  // The engine caches `in` for a string that it keeps seeing, which spares most objects the exact test.
  return (object) =>
    read(
      object,
      typeof path === 'string' && isIn(object, path) ? keysAt(object, path, keys) : keys,
    );
}
