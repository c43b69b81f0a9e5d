import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { OmittedBy, PickedBy, PropertyName, PropertyOf } from '../../types/collection/pick-by';
import type { Dictionary } from '../../types/core/value/elements';
import { type Container, define } from '../core/value/container';
import { visitKeysIn } from '../core/value/keys-in';
import { callbackOf } from './callback';

/**
 * Builds an object of the properties whose values pass the predicate.
 *
 * @example
 * pickBy(usersById, 'profile.active');
 */
export function pickBy<Items extends Dictionary, const By extends IterateeInput = never>(
  object: Items,
  predicate?: Iteratee<PropertyOf<Items>, By, [key: PropertyName<Items>]>,
): PickedBy<Items, By>;
export function pickBy(object: Dictionary, by?: IterateeInput): unknown {
  return siftProperties(object, by, true);
}

/**
 * Builds an object of the properties whose values fail the predicate.
 *
 * @example
 * omitBy(query, (value) => value === undefined);
 */
export function omitBy<Items extends Dictionary, const By extends IterateeInput = never>(
  object: Items,
  predicate?: Iteratee<PropertyOf<Items>, By, [key: PropertyName<Items>]>,
): OmittedBy<Items, By>;
export function omitBy(object: Dictionary, by?: IterateeInput): unknown {
  return siftProperties(object, by, false);
}

function siftProperties(object: Dictionary, by: IterateeInput, wanted: boolean): Container {
  const passes = callbackOf(by);
  const source: Container = Object(object);
  const kept: Container = {};
  const keys = new Set<string | symbol>();
  visitKeysIn(source, (key) => keys.add(key));
  for (const key of keys) {
    const value = source[key];
    if (!!passes(value, key) === wanted) define(kept, key, value);
  }
  return kept;
}
