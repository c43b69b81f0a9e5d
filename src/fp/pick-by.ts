import type { IterateeInput } from '../../types/collection/iteratee';
import type { OrLater } from '../../types/core/read/bind-path';
import type { PropertyVisitor } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Builds an object of the properties whose values pass the predicate.
 *
 * @example
 * pipe(usersById, pickBy('profile.active'));
 */
export function pickBy<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, PropertyVisitor<T, By>>,
): Step<'pickBy', [By], T>;
export function pickBy(...args: unknown[]): unknown {
  return dataLast(collection.pickBy, args);
}

/**
 * Builds an object of the properties whose values fail the predicate.
 *
 * @example
 * pipe(query, omitBy((value) => value === undefined));
 */
export function omitBy<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, PropertyVisitor<T, By>>,
): Step<'omitBy', [By], T>;
export function omitBy(...args: unknown[]): unknown {
  return dataLast(collection.omitBy, args);
}
