import type { PathInput } from '../../types/core/path/keys';
import type { MatchUpdater } from '../../types/core/selector/selected';
import type { CheckedSelector } from '../../types/select/checked-selector';
import { checkFunction } from '../core/path/arguments';
import { copyLinked, type Twins } from '../core/selector/linked';
import { bottomUp, type DataPlace, keysBy } from '../core/selector/place';
import { guardedPlan, planOf } from '../core/selector/plan';
import { rebuild } from '../core/selector/rebuild';
import { walk } from '../core/selector/walk';
import { type Copies, copyWrite } from '../core/write/copying';
import { unlessSelectorList } from './selector-list';

/**
 * Returns a copy with what `updater` makes of each match, sharing all that is untouched.
 *
 * @example
 * updateAll({ items: [{ price: 2 }] }, 'items[*].price', (price) => price * 2); // { items: [{ price: 4 }] }
 */
export function updateAll<T, const P extends PathInput>(
  object: T,
  selector: CheckedSelector<T, P>,
  updater: MatchUpdater<T, P>,
): T;
export function updateAll(
  object: unknown,
  selector: PathInput,
  updater: (current: unknown) => unknown,
): unknown {
  const plan = guardedPlan(planOf(selector, object), selector);
  checkFunction(updater, 'updater', selector);
  const places = unlessSelectorList(walk(object, plan, selector), selector);
  const matches = new Set(places);
  const twins = copyLinked(object, places, selector, false);
  if (twins) return updateTwins(object, matches, twins, selector, updater);
  return rebuild(object, places, selector, (place, value) =>
    matches.has(place) ? updater(value) : value,
  );
}

/**
 * Updates each matched property of linked data once, inner ones first. `updater` gets the copies, so
 * that no link in what it returns leads back to the input.
 */
function updateTwins(
  root: unknown,
  matches: Set<DataPlace>,
  twins: Twins,
  path: PathInput,
  updater: (current: unknown) => unknown,
): unknown {
  const copies: Copies = new Set(twins.values());
  const waiting = keysBy([...matches], ({ above }) => above?.value);
  let isChanged = false;
  for (const place of bottomUp([...matches])) {
    const { above, key } = place;
    if (!matches.has(place) || !waiting.get(above?.value)?.delete(key)) continue;
    const current = twins.get(place.value) ?? place.value;
    const next = updater(current);
    if (Object.is(next, current)) continue;
    if (!above) return next;
    copyWrite(twins.get(above.value), [key], next, path, copies, true);
    isChanged = true;
  }
  return isChanged ? twins.get(root) : root;
}
