import type { PathInput } from '../../types/core/path/keys';
import type { Removed } from '../../types/core/selector/rebuild';
import type { CheckedSelector } from '../../types/select/checked-selector';
import { copyLinked } from '../core/selector/linked';
import { bottomUp, type DataPlace, keysBy } from '../core/selector/place';
import { planOf } from '../core/selector/plan';
import { rebuild } from '../core/selector/rebuild';
import { walkToDelete } from '../core/selector/walk';
import { closeGaps } from '../core/value/close-gaps';
import { type Copies, copyErase } from '../core/write/copying';
import { unlessSelectorList } from './selector-list';

/**
 * Returns a copy without the matches, sharing all that is untouched. Arrays close their gaps.
 *
 * @example
 * removeAll({ users: [{ name: 'Ada', pin: 7 }] }, 'users[*].pin'); // { users: [{ name: 'Ada' }] }
 */
export function removeAll<T, const P extends PathInput>(
  object: T,
  selector: CheckedSelector<T, P>,
): Removed<T, P>;
export function removeAll(object: unknown, selector: PathInput): unknown {
  const places = walkToDelete(object, planOf(selector, object), selector);
  const matches = outermost(unlessSelectorList(places, selector));
  const twins = copyLinked(object, matches, selector, true);
  if (twins) {
    const copies: Copies = new Set(twins.values());
    for (const [holder, keys] of keysBy(matches, ({ above }) => above?.value))
      without(twins.get(holder), keys, selector, copies);
    return twins.get(object);
  }
  const doomed = keysBy(matches, ({ above }) => above);
  return rebuild(object, matches, selector, (place, value, copies) => {
    const keys = doomed.get(place);
    return keys ? without(value, keys, selector, copies) : value;
  });
}

/** A match inside another goes with it, and needs no copies. The root cannot be removed. */
function outermost(matches: DataPlace[]): DataPlace[] {
  const removable = new Set(matches.filter(({ above }) => above));
  const gone = new Set<DataPlace | undefined>();
  for (const place of bottomUp(matches).reverse()) {
    if (gone.has(place.above)) removable.delete(place);
    if (gone.has(place.above) || removable.has(place)) gone.add(place);
  }
  return [...removable];
}

function without(
  parent: unknown,
  keys: Set<PropertyKey>,
  path: PathInput,
  copies: Copies,
): unknown {
  let copy = parent;
  for (const key of keys) copy = copyErase(copy, [key], path, false, copies);
  if (Array.isArray(copy)) closeGaps(copy, keys);
  return copy;
}
