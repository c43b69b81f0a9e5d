import type { PathInput } from '../../../types/core/path/keys';
import type { PathArguments } from '../../../types/core/read/checked-list';
import { pathsIn } from '../path/arguments';
import type { Keys } from '../path/parse';
import { type Container, define, hasOwn, isContainer } from '../value/container';
import { backingOf, hasClassField } from '../value/fields';
import { visitKeysIn } from '../value/keys-in';
import { kindOf } from '../value/kind';
import { hasGetter, hasSetter } from '../value/ownership';
import { isManaged } from '../value/stores';
import { refuseField } from './copy-field';
import { copyErase } from './copying';
import { keysToDelete } from './guard';

/** A plain copy of `object` without `paths`. It copies only along them. */
export function omitPaths(object: unknown, paths: PathArguments): Container {
  const rest = plainCopy(object);
  // With the root among the copies, every delete lands in `rest`.
  const copies = new Set<unknown>([rest]);
  for (const path of pathsIn<PathInput>(paths)) {
    const keys = keysToDelete(path, object);
    copyErase(rest, keys, path, false, copies);
    copyErase(rest, keysBehind(object, keys, path), path, false, copies);
  }
  return rest;
}

/** A plain copy of a model has none of its getters, but has the properties that they read. */
function keysBehind(object: unknown, keys: Keys, path: PathInput): Keys {
  if (keys.length === 0 || !isContainer(object) || !isFieldOfModel(object, keys[0])) return [];
  // Each part of a URL that can be set is in its `href` too.
  if (kindOf(object) === 'URL' && hasSetter(object, keys[0])) refuseField(path);
  const backing = backingOf(object, keys[0]);
  return backing ? [...backing, ...keys.slice(1)] : [];
}

function isFieldOfModel(object: Container, key: PropertyKey): boolean {
  if (Object.getPrototypeOf(object) === Object.prototype) return false;
  return hasOwn(object, key)
    ? hasGetter(object, key) && !isManaged(object)
    : hasClassField(object, key);
}

function plainCopy(object: unknown): Container {
  const copy: Container = {};
  if (object == null) return copy;
  const source: Container = Object(object);
  visitKeysIn(source, (key) => define(copy, key, source[key]));
  return copy;
}
