import type { PathInput } from '../../types/keys';
import { isIn } from '../core/exists';
import { keysAt, keysOf } from '../core/keys';
import { read } from '../core/read';

/** The core's `readerOf`, for a path that is read from many elements in a row. */
export function elementReaderOf(path: PathInput): (element: unknown) => unknown {
  const keys = keysOf(path);
  // The engine caches `in` for a string that it keeps seeing, which spares most elements the exact test.
  return (element) =>
    read(
      element,
      typeof path === 'string' && isIn(element, path) ? keysAt(element, path, keys) : keys,
    );
}
