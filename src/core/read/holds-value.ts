import type { PathInput } from '../../../types/core/path/keys';
import { keysOf } from '../path/keys';
import { dataOf } from '../value/ownership';

/** Whether `path` leads to data other than `null` and `undefined`. Inherited methods are no data. */
export function holdsValue(object: unknown, path: PathInput): boolean {
  const keys = keysOf(path, object);
  let node = object;
  for (const key of keys) {
    if (key === '__proto__' && !Object.hasOwn(Object(node), key)) return false;
    node = dataOf(node, key);
  }
  return keys.length > 0 && node != null;
}
