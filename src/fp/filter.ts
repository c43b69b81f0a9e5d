import type { IterateeInput } from '../../types/collection/iteratee';
import type { OrLater } from '../../types/core/read/bind-path';
import type { Reader, Visitor } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Lists the elements that pass the predicate.
 *
 * @example
 * pipe(issues, filter({ state: 'open' }));
 */
export function filter<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
): Step<'filter', [By], T>;
export function filter(...args: unknown[]): unknown {
  return dataLast(collection.filter, args);
}

/**
 * Lists the elements that fail the predicate.
 *
 * @example
 * pipe(issues, reject('assignee.login'));
 */
export function reject<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
): Step<'reject', [By], T>;
export function reject(...args: unknown[]): unknown {
  return dataLast(collection.reject, args);
}

/**
 * Splits the elements into those that pass the predicate and those that fail it.
 *
 * @example
 * pipe(issues, partition(['state', 'open']));
 */
export function partition<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Reader<T, By>>,
): Step<'partition', [By], T>;
export function partition(...args: unknown[]): unknown {
  return dataLast(collection.partition, args);
}

/**
 * Whether all elements pass the predicate, which they do if there are none.
 *
 * @example
 * pipe(repos, every('owner.verified'));
 */
export function every<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
): Step<'every', [By], T>;
export function every(...args: unknown[]): unknown {
  return dataLast(collection.every, args);
}

/**
 * Whether any element passes the predicate.
 *
 * @example
 * pipe(repos, some(['owner.login', 'ada']));
 */
export function some<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
): Step<'some', [By], T>;
export function some(...args: unknown[]): unknown {
  return dataLast(collection.some, args);
}
