import type { PathInput } from '../../types/keys';
import type { AsGiven, CheckedPaths, IfPaths, PathArguments } from '../../types/paths';
import type { Picked } from '../../types/pick';
import { pathsIn } from '../core/path/arguments';
import { indexOf } from '../core/path/keys';
import type { Keys } from '../core/path/parse';
import { exists, isIn } from '../core/read/exists';
import { childOf, read } from '../core/read/read';
import { type Container, isContainer } from '../core/value/container';
import { containerFor, guardedKeys, MAX_HOLES, type Tally } from '../core/write/guard';
import { assign, type Put, write } from '../core/write/write';

/**
 * Builds an object of the given paths, leaving out those that do not exist.
 *
 * @example
 * pick({ id: 1, owner: { name: 'Ada', pin: 7 } }, 'owner.name'); // { owner: { name: 'Ada' } }
 */
export function pick<T, const Paths extends PathArguments>(
  object: T,
  ...paths: CheckedPaths<T, Paths>
): IfPaths<T, Paths, Picked<T, AsGiven<Paths>>>;
export function pick(object: unknown, ...paths: PathArguments): unknown {
  return pickPaths(object, paths, {});
}

/** `pick` as a part of a call that has opened the holes in `tally`. */
export function pickPaths(object: unknown, paths: PathArguments, tally: Tally): Container {
  const put: Put = (parent, key, value, path) => assign(parent, key, value, path, tally);
  const found = pathsIn<PathInput>(paths)
    .map((path) => ({ path, keys: guardedKeys(path, object) }))
    .filter(({ keys }) => exists(object, keys, isIn));
  const byId = new Set(found.flatMap(({ keys }) => parentsOfIds(object, keys)));
  const picked: Container = {};
  const made = new Set<unknown>();

  for (const { path, keys } of found) {
    if (isInsidePicked(picked, keys, made)) continue;
    let source = object;
    let depth = 0;
    write(picked, keys, read(object, keys), path, put, (existing, key) => {
      source = childOf(source, key);
      depth++;
      const parent = isContainer(existing)
        ? existing
        : byId.has(source)
          ? {}
          : containerFor(keys[depth]);
      made.add(parent);
      return parent;
    });
  }
  return picked;
}

/** The parents of the keys too large for an index. They must be objects even if `'1'` comes first. */
function parentsOfIds(object: unknown, keys: Keys): unknown[] {
  return keys.flatMap((key, depth) =>
    indexOf(key) > MAX_HOLES ? [read(object, keys.slice(0, depth))] : [],
  );
}

/** Whether a parent on the path was picked whole. It is the input's, and has the rest already. */
function isInsidePicked(picked: Container, keys: Keys, made: Set<unknown>): boolean {
  let parent = picked;
  for (const key of keys.slice(0, -1)) {
    const child = Object.hasOwn(parent, key) ? parent[key] : undefined;
    if (!isContainer(child)) return false;
    if (!made.has(child)) return true;
    parent = child;
  }
  return false;
}
