import type { PathInput } from '../../../types/core/path/keys';
import { describe } from '../path/format';
import { keysOf } from '../path/keys';
import { PathError } from '../path/path-error';
import { read } from './read';

/** Calls the method at `path` on its parent, or gives `undefined` if there is none. */
export function call(
  object: unknown,
  path: PathInput,
  args: unknown[],
  keys = keysOf(path, object),
): unknown {
  const parent = keys.length > 1 ? read(object, keys.slice(0, -1)) : object;
  const found = read(parent, keys.slice(-1));
  if (found == null) return undefined;
  if (typeof found !== 'function') {
    throw new PathError(
      'INVALID_VALUE',
      path,
      `Cannot call ${describe(found)}. Use get to read it`,
    );
  }
  return Reflect.apply(found, parent, args);
}
