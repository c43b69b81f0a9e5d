import type { Iteratee, IterateeInput, Yield } from '../../types/collection/iteratee';
import type { Dictionary, NamedPlace, ValueOf } from '../../types/core/value/elements';
import type { Keyed } from '../../types/core/value/grouping';
import { callbackOf } from './callback';
import { entriesOf } from './entries';

/**
 * Builds an object of the same values, under the keys that the iteratee gives. The last one with a key wins.
 *
 * @example
 * mapKeys(usersById, 'profile.login'); // Record<string, User>
 */
export function mapKeys<Items extends Dictionary, const By extends IterateeInput = never>(
  object: Items,
  iteratee?: Iteratee<ValueOf<Items>, By, NamedPlace<Items>>,
): Keyed<Yield<ValueOf<Items>, By>, ValueOf<Items>>;
export function mapKeys(object: Dictionary, by?: IterateeInput): unknown {
  const keyOf = callbackOf(by);
  // `fromEntries` runs no setter, so `__proto__` stays data.
  return Object.fromEntries(
    entriesOf(object).map(([key, value]) => [keyOf(value, key, object), value]),
  );
}
