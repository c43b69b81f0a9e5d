import type { PathInput } from '../../../types/core/path/keys';
import type { PathArguments } from '../../../types/core/read/checked-list';
import { pathsIn } from '../path/arguments';
import { type Container, define } from '../value/container';
import { visitKeysIn } from '../value/keys-in';
import { copyErase } from './copying';
import { keysToDelete } from './guard';

/** A plain copy of `object` without `paths`. It copies only along them. */
export function omitPaths(object: unknown, paths: PathArguments): Container {
  const rest = plainCopy(object);
  // With the root among the copies, every delete lands in `rest`.
  const copies = new Set<unknown>([rest]);
  for (const path of pathsIn<PathInput>(paths))
    copyErase(rest, keysToDelete(path, object), path, false, copies);
  return rest;
}

function plainCopy(object: unknown): Container {
  const copy: Container = {};
  if (object == null) return copy;
  const source: Container = Object(object);
  visitKeysIn(source, (key) => define(copy, key, source[key]));
  return copy;
}
