import type { PathInput } from '../../types/core/path/keys';
import type { PathOf } from '../../types/ops/paths';
import { keyInList } from '../core/selector/children';
import type { Container } from '../core/value/container';
import { transactConfirmed } from '../core/write/confirm';
import { type Doomed, eraseAll } from '../core/write/erase';
import { checkResizable } from '../core/write/splice';
import { editOf, guardedMatches } from './shared/edit';
import { checkNoFields, matchesByParent } from './shared/parents';

/**
 * Deletes each match in place. Arrays close their gaps. Returns the object.
 *
 * @example
 * remove(chat, 'messages[type=draft]');
 */
export function remove<T, const P extends PathInput>(object: T, path: PathOf<T, P, 'removable'>): T;
export function remove(object: unknown, path: PathInput): unknown {
  const matches = guardedMatches(object, path, true);
  transactConfirmed((transaction) => {
    const current = editOf(matches, transaction);
    const doomed = new Map<Container, Doomed>();
    for (const [parent, places] of matchesByParent(current)) {
      const [keys, indexes] = [new Map<PropertyKey, PathInput>(), new Set<number>()];
      for (const key of places.keys()) {
        const index = Array.isArray(parent) ? keyInList(parent, key) : undefined;
        if (typeof index === 'number') indexes.add(index);
        else keys.set(key, path);
      }
      if (indexes.size > 0) checkResizable(parent, path);
      doomed.set(parent, { keys, indexes, path });
    }
    eraseAll(doomed, current);
    checkNoFields(current);
  });
  return object;
}
