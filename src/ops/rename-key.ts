import type { PathInput } from '../../types/core/path/keys';
import type { Renamed } from '../../types/core/selector/rebuild';
import type { PathOf } from '../../types/ops/paths';
import { toPublicKey } from '../core/path/keys';
import { PathError } from '../core/path/path-error';
import type { Container } from '../core/value/container';
import { hasClassField } from '../core/value/fields';
import { checkStep } from '../core/write/guard';
import { rename } from '../core/write/rekey';
import { keyArgument } from './shared/arguments';
import { edit } from './shared/edit';
import { pathTo } from './shared/matches';
import { checkNoFields, matchesByParent } from './shared/parents';

/**
 * Renames each matched key in place, keeping its position. Returns the object, with its new type.
 *
 * @example
 * renameKey({ user: { name: 'Ada' } }, 'user.name', 'title'); // { user: { title: 'Ada' } }
 */
export function renameKey<T, const P extends PathInput, const Key extends PropertyKey>(
  object: T,
  path: PathOf<T, P, 'writable'>,
  newKey: Key,
): Renamed<T, P, Key>;
export function renameKey(object: unknown, path: PathInput, newKey: PropertyKey): unknown {
  const name = keyArgument(newKey, path);
  edit(object, path, (current) => {
    for (const [parent, places] of matchesByParent(current)) {
      checkStep(parent, name, path);
      for (const [key, place] of places) {
        const problem = obstacle(parent, toPublicKey(key), name);
        if (problem) throw new PathError('INVALID_VALUE', pathTo(place, current), problem);
        if (toPublicKey(key) !== name) rename(parent, toPublicKey(key), name, current);
      }
    }
    checkNoFields(current, name);
  });
  return object;
}

function obstacle(parent: Container, from: PropertyKey, to: PropertyKey): string | undefined {
  if (Array.isArray(parent)) return 'Cannot rename a key of an array. Select keys of objects';
  if (from === to || !(Object.hasOwn(parent, to) || hasClassField(parent, to))) return undefined;
  return 'Cannot rename this key to one that exists. Remove that one first';
}
