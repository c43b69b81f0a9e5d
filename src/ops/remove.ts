import type { PathInput } from '../../types/keys';
import type { PathOf } from '../../types/ops/paths';
import { closeGaps, lowestOf } from '../core/close-gaps';
import type { Container } from '../core/container';
import { refuseFrozen } from '../core/write';
import { keyInList } from '../select/children';
import { type Edit, edit } from './shared/edit';
import { checkResizable, editList } from './shared/edit-list';
import { matchesByParent } from './shared/parents';
import { propertyToMove } from './shared/rekey';

/**
 * Deletes each match in place. Arrays close their gaps. Returns the object.
 *
 * @example
 * remove(chat, 'messages[type=draft]');
 */
export function remove<T, const P extends PathInput>(object: T, path: PathOf<T, P, 'removable'>): T;
export function remove(object: unknown, path: PathInput): unknown {
  edit(object, path, (current) => {
    const properties: [Container, PropertyKey, PropertyDescriptor][] = [];
    for (const [parent, places] of matchesByParent(current)) {
      const indexes = new Set<number>();
      for (const key of places.keys()) {
        const index = Array.isArray(parent) ? keyInList(parent, key) : undefined;
        if (typeof index === 'number') indexes.add(index);
        else properties.push([parent, key, propertyToMove(parent, key, current)]);
      }
      if (Array.isArray(parent) && indexes.size > 0) removeElements(parent, indexes, current);
    }
    // Putting a key back would not restore the order, so none goes until all else has gone well.
    for (const [parent, key, property] of properties) {
      if (!Reflect.deleteProperty(parent, key)) refuseFrozen(path);
      current.onUndo(() => Reflect.defineProperty(parent, key, property));
    }
  });
  return object;
}

function removeElements(list: unknown[], indexes: Set<number>, current: Edit): void {
  checkResizable(list, current);
  // Matches come in document order, unless the array is shared and was matched in several ways.
  const first = lowestOf(indexes);
  editList(list, first, current, () => closeGaps(list, indexes, first));
}
