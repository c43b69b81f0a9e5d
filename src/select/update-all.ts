import type { PathInput } from '../../types/core/path/keys';
import type { MatchUpdater } from '../../types/core/selector/selected';
import type { CheckedSelector } from '../../types/select/checked-selector';
import { checkFunction } from '../core/path/arguments';
import { guardedPlan, planOf } from '../core/selector/plan';
import { rebuild } from '../core/selector/rebuild';
import { walk } from '../core/selector/walk';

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
  const matches = new Set(walk(object, plan, selector));
  return rebuild(object, [...matches], selector, (place, value) =>
    matches.has(place) ? updater(value) : value,
  );
}
