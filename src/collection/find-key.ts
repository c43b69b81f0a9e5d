import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { Dictionary, NamedPlace, NameOf, ValueOf } from '../../types/core/value/elements';
import { callbackOf } from './callback';
import { entriesOf } from './entries';

/**
 * The key of the first value that passes the predicate, or `undefined`.
 *
 * @example
 * findKey(usersById, ['profile.name', 'Ada']);
 */
export function findKey<Items extends Dictionary, const By extends IterateeInput = never>(
  object: Items,
  predicate?: Iteratee<ValueOf<Items>, By, NamedPlace<Items>>,
): NameOf<Items> | undefined;
export function findKey(object: Dictionary, by?: IterateeInput): unknown {
  return firstKey(entriesOf(object), by, object);
}

/**
 * The key of the last value that passes the predicate, or `undefined`.
 *
 * @example
 * findLastKey(usersById, 'profile.active');
 */
export function findLastKey<Items extends Dictionary, const By extends IterateeInput = never>(
  object: Items,
  predicate?: Iteratee<ValueOf<Items>, By, NamedPlace<Items>>,
): NameOf<Items> | undefined;
export function findLastKey(object: Dictionary, by?: IterateeInput): unknown {
  return firstKey(entriesOf(object).reverse(), by, object);
}

function firstKey(
  entries: [string, unknown][],
  by: IterateeInput,
  object: Dictionary,
): string | undefined {
  const passes = callbackOf(by);
  return entries.find(([key, value]) => passes(value, key, object))?.[0];
}
