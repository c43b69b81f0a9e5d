import type { PathInput } from '../../../types/core/path/keys';
import type { PathArguments } from '../../../types/core/read/checked-list';
import { pathsIn } from '../path/arguments';
import { indexOf } from '../path/keys';
import { MAX_HOLES } from '../path/limits';
import type { Keys } from '../path/parse';
import { exists, isIn } from '../read/exists';
import { read } from '../read/read';
import { type Container, childOf, isContainer } from '../value/container';
import { containerFor, guardedKeys, type Tally } from './guard';
import { assign, type PutProperty, write } from './write';

/** `pick` as a part of a call that has opened the holes in `tally`. */
export function pickPaths(object: unknown, paths: PathArguments, tally: Tally): Container {
  const put: PutProperty = (parent, key, value, path) => assign(parent, key, value, path, tally);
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
