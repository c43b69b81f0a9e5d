import type { PathInput } from '../../types/keys';
import { keysAt, keysOf } from './keys';
import { read } from './read';

/** A function that reads `path` from any object as `get` does. The path is parsed once. */
export function readerOf(path: PathInput): (object: unknown) => unknown {
  const keys = keysOf(path);
  return typeof path === 'string'
    ? (object) => read(object, keysAt(object, path, keys))
    : (object) => read(object, keys);
}
