import type { Dictionary } from '../../types/collection/element';
import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type {
  OmittedBy,
  PickedBy,
  PropertyName,
  PropertyOf,
} from '../../types/collection/picked-by';
import { type Container, define, hasOwn, ownKeys } from '../core/value/container';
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
  for (const key of keysIn(source)) {
    const value = source[key];
    if (!!passes(value, key) === wanted) define(kept, key, value);
  }
  return kept;
}

/** Own and inherited enumerable keys, symbols last. As in lodash, a hole in an array counts as one. */
function keysIn(source: object): Set<string | symbol> {
  const keys = new Set<string | symbol>(
    Array.isArray(source) ? Array.from(source.keys(), String) : [],
  );
  // A class that is written as a function often has an enumerable `constructor` on its prototype.
  for (const key in source) if (key !== 'constructor' || hasOwn(source, key)) keys.add(key);
  for (let level = source; level !== null; level = Object.getPrototypeOf(level)) {
    for (const key of ownKeys(level)) if (typeof key === 'symbol') keys.add(key);
  }
  return keys;
}
