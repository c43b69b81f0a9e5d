import type { Seed, Written } from '../../types/build';
import type { CheckedPath } from '../../types/checked-path';
import type { PathInput } from '../../types/keys';
import type { Updater, Writable } from '../../types/set-value';
import { checkFunction } from '../core/path/arguments';
import { guardedKeys, readData } from '../core/write/guard';
import { write } from '../core/write/write';

/**
 * Replaces the value at a path, in place, with what `updater` makes of it. Returns the object.
 *
 * @example
 * update(stats, 'visits.today', (count) => (count ?? 0) + 1);
 */
export function update<T, const P extends PathInput, Value>(
  object: T,
  path: CheckedPath<T, P> & Writable<T, P>,
  updater: Updater<T, P> & Seed<P, (current: never) => Value>,
): Written<T, P, Value>;
export function update(
  object: unknown,
  path: PathInput,
  updater: (current: unknown) => unknown,
): unknown {
  const keys = guardedKeys(path, object);
  checkFunction(updater, 'updater', path);
  // Two walks, since the updater may itself change the parents.
  write(object, keys, updater(readData(object, keys, path)), path);
  return object;
}
