import type { PathInput } from '../../types/keys';
import type { Omitted } from '../../types/omit';
import type { AsGiven, CheckedPaths, PathArguments } from '../../types/paths';
import { pathsIn } from '../core/path/arguments';
import { type Container, define, ownKeys } from '../core/value/container';
import { copyErase } from '../core/write/copying';
import { keysToDelete } from '../core/write/guard';

/**
 * Returns a plain copy without the given paths. It copies only along them.
 *
 * @example
 * omit({ id: 1, owner: { name: 'Ada', pin: 7 } }, 'owner.pin'); // { id: 1, owner: { name: 'Ada' } }
 */
export function omit<T, const Paths extends PathArguments>(
  object: T,
  ...paths: CheckedPaths<T, Paths>
): Omitted<T, AsGiven<Paths>>;
export function omit(object: unknown, ...paths: PathArguments): unknown {
  const rest = plainCopy(object);
  // With the root among the copies, every delete lands in `rest`.
  const copies = new Set<unknown>([rest]);
  for (const path of pathsIn<PathInput>(paths))
    copyErase(rest, keysToDelete(path, object), path, false, copies);
  return rest;
}

/** Own and inherited enumerable properties. As in lodash, a hole in an array counts as one. */
function plainCopy(object: unknown): Container {
  const copy: Container = {};
  if (object == null) return copy;
  if (Array.isArray(object)) Object.assign(copy, Array.from(object));
  const source: Container = Object(object);
  for (const key in source) define(copy, key, source[key]);
  for (let level = source; level !== null; level = Object.getPrototypeOf(level)) {
    for (const key of ownKeys(level)) if (typeof key === 'symbol') copy[key] = source[key];
  }
  return copy;
}
