import { keyInList } from '../../core/selector/children';
import type { DataPlace } from '../../core/selector/place';
import { type Container, isContainer } from '../../core/value/container';
import { checkNoField } from '../../core/write/property';
import { claim, type Edit } from './edit';

/** The matches that exist as own properties, by key, under the objects that hold them, claimed. */
export function matchesByParent(edit: Edit): Map<Container, Map<PropertyKey, DataPlace>> {
  const parents = new Map<Container, Map<PropertyKey, DataPlace>>();
  for (const place of edit.places) {
    const { above, key } = place;
    if (!above || !isContainer(above.value) || !holds(above.value, key)) continue;
    const parent = claim(above, edit);
    parents.set(parent, (parents.get(parent) ?? new Map()).set(key, place));
  }
  return parents;
}

/**
 * Refuses a match that a getter of its class still gives. It comes last, since a `**` may also have
 * matched the property that the getter reads. The key `spared` was to stay.
 */
export function checkNoFields({ places, path }: Edit, spared?: PropertyKey): void {
  for (const { above, key } of places) if (key !== spared) checkNoField(above?.value, key, path);
}

/** As in the copying `remove`, a hole in an array counts as an element. */
function holds(parent: Container, key: PropertyKey): boolean {
  return (
    Object.hasOwn(parent, key) ||
    (Array.isArray(parent) && typeof keyInList(parent, key) === 'number')
  );
}
