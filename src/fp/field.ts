import type { PathInput } from '../../types/core/path/keys';
import { checkFunction } from '../core/path/arguments';
import { copyWrite } from '../core/write/copying';
import { guardedKeys, readData } from '../core/write/guard';

export type Transformer = (value: unknown) => unknown;

/** A copy of `item` with what `change` makes of the value at `path`, if `applies` takes that value. Else `item`. */
export function changeField(
  item: unknown,
  path: PathInput,
  change: Transformer,
  applies?: Transformer,
): unknown {
  const keys = guardedKeys(path, item);
  const current = readData(item, keys, path);
  return !applies || applies(current) ? copyWrite(item, keys, change(current), path) : item;
}

/** The value at `path` as writes see it, so that no prototype or inherited method gets into the data. */
export function fieldOf(item: unknown, path: PathInput, keys = guardedKeys(path, item)): unknown {
  return keys.length > 0 ? readData(item, keys, path) : undefined;
}

export function isFound(value: unknown): boolean {
  return value !== undefined;
}

/** A callback that a helper was given. It is checked also where the data gives it nothing to do. */
export function checked(callback: Transformer, path: PathInput, role = 'transformer'): Transformer {
  checkFunction(callback, role, path);
  return callback;
}
