import type { Iteratee, IterateeInput, Yield } from '../../types/collection/iteratee';
import type {
  Collection,
  Dictionary,
  ElementOf,
  NamedPlace,
  Place,
  ValueOf,
  WithValues,
} from '../../types/core/value/elements';
import { type Container, define } from '../core/value/container';
import { callbackOf } from './callback';
import { entriesOf } from './entries';
import { scan } from './scan';

/**
 * Lists what the iteratee gives for each element.
 *
 * @example
 * map(repos, 'owner.id'); // number[]
 */
export function map<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  iteratee?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): Yield<ElementOf<Items>, By>[];
export function map(collection: Collection, by?: IterateeInput): unknown[] {
  const [{ length }, resultAt] = scan(collection, by);
  // An array of the right length is filled faster than one that grows.
  const results = Array(length);
  for (let at = 0; at < length; at++) results[at] = resultAt(at);
  return results;
}

/**
 * Builds an object of the same keys, with what the iteratee gives for each value.
 *
 * @example
 * mapValues({ ada: { age: 36 } }, 'age'); // { ada: 36 }
 */
export function mapValues<Items extends Dictionary, const By extends IterateeInput = never>(
  object: Items,
  iteratee?: Iteratee<ValueOf<Items>, By, NamedPlace<Items>>,
): WithValues<Items, Yield<ValueOf<Items>, By>>;
export function mapValues(object: Dictionary, by?: IterateeInput): unknown {
  const callback = callbackOf(by);
  const mapped: Container = {};
  for (const [key, value] of entriesOf(object)) define(mapped, key, callback(value, key, object));
  return mapped;
}
