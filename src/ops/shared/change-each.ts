import type { PathInput } from '../../../types/core/path/keys';
import type { DataPlace } from '../../core/selector/place';
import { isContainer } from '../../core/value/container';
import { claim, type Edit, edit, enterPlace, store } from './edit';
import type { Kind } from './kinds';
import { Locations } from './locations';
import { valuesOf } from './matches';

/**
 * Replaces each match by what `next` makes of it, and returns the root. A missing value is taken
 * as `start`, or left alone if there is none.
 */
export function replaceEach<Value>(
  root: unknown,
  path: PathInput,
  kind: Kind<Value>,
  next: (value: Value) => Value,
  start?: Value,
): unknown {
  edit(root, path, (current) => {
    const done = new Locations<true>();
    for (const [at, value = start] of valuesOf(current, kind).entries()) {
      const place = current.places[at];
      if (value === undefined || done.get(place)) continue;
      done.set(place, true);
      store(place, next(value), current);
    }
  });
  return root;
}

/**
 * Runs `change` on each container that is matched, once even if it is matched twice, and returns
 * the results as `readEach` does. A missing container is made by `create`, or left alone.
 */
export function changeEach<Value>(
  root: unknown,
  path: PathInput,
  kind: Kind<Value>,
  change: (value: Value, edit: Edit, place: DataPlace) => unknown,
  create?: () => Value,
): unknown {
  return edit(root, path, (current) => {
    const values = valuesOf(current, kind);
    if (current.isMany) for (const place of current.places) enterPlace(place, path, current);
    // What is replaced goes first, since a change to the array around it would move it.
    const results = values.map((value, at) => {
      if (value === undefined) return create && changeNew(create(), current.places[at]);
      return isContainer(value) ? undefined : change(value, current, current.places[at]);
    });
    const done = new Map<unknown, unknown>();
    for (const [at, place] of current.places.entries()) {
      const value = values[at];
      if (!isContainer(value)) continue;
      // What is claimed is the value itself, or a copy of it.
      if (!done.has(value)) done.set(value, change(claim(place, current) as Value, current, place));
      results[at] = done.get(value);
    }
    return current.isMany ? results : results[0];

    // It is stored last, since a setter may keep a copy of what it is given.
    function changeNew(made: Value, place: DataPlace): unknown {
      const result = change(made, current, place);
      store(place, made, current);
      return result;
    }
  });
}
