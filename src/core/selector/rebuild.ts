import type { PathInput } from '../../../types/core/path/keys';
import { type Copies, copyWrite } from '../write/copying';
import { bottomUp, type DataPlace } from './place';

/**
 * Copies the way from the root to `places`, from the bottom up and one key at a time, so that no
 * level is passed twice. `revise` gets each place on the way, with all changes below it made, and
 * gives its new value. A parent in which nothing changed is not copied.
 */
export function rebuild(
  root: unknown,
  places: readonly DataPlace[],
  path: PathInput,
  revise: (place: DataPlace, value: unknown, copies: Copies) => unknown,
): unknown {
  const copies: Copies = new Set();
  const changed = new Map<DataPlace, unknown>();
  const current = (place: DataPlace) => changed.get(place) ?? place.value;
  for (const place of bottomUp(places)) {
    const value = revise(place, current(place), copies);
    const { above, key } = place;
    if (!above) return value;
    if (!Object.is(value, place.value))
      changed.set(above, copyWrite(current(above), [key], value, path, copies, true));
  }
  return root;
}
