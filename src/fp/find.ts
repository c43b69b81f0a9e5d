import type { IterateeInput } from '../../types/collection/iteratee';
import type { OrLater } from '../../types/core/read/bind-path';
import type { ValueVisitor, Visitor } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * The first element that passes the predicate, or `undefined`.
 *
 * @example
 * pipe(repos, find({ owner: { login: 'ada' } }));
 */
export function find<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
  fromIndex?: number,
): Step<'find', [By], T>;
export function find(...args: unknown[]): unknown {
  return dataLast(collection.find, args);
}

/**
 * The index of the first element that passes the predicate, or -1.
 *
 * @example
 * pipe(repos, findIndex(['owner.login', 'ada']));
 */
export function findIndex<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
  fromIndex?: number,
): Step<'findIndex', [By], T>;
export function findIndex(...args: unknown[]): unknown {
  return dataLast(collection.findIndex, args);
}

/**
 * The index of the last element that passes the predicate, or -1.
 *
 * @example
 * pipe(builds, findLastIndex('result.passed'));
 */
export function findLastIndex<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
  fromIndex?: number,
): Step<'findLastIndex', [By], T>;
export function findLastIndex(...args: unknown[]): unknown {
  return dataLast(collection.findLastIndex, args);
}

/**
 * The key of the first value that passes the predicate, or `undefined`.
 *
 * @example
 * pipe(usersById, findKey(['profile.name', 'Ada']));
 */
export function findKey<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, ValueVisitor<T, By>>,
): Step<'findKey', [By], T>;
export function findKey(...args: unknown[]): unknown {
  return dataLast(collection.findKey, args);
}

/**
 * The key of the last value that passes the predicate, or `undefined`.
 *
 * @example
 * pipe(usersById, findLastKey('profile.active'));
 */
export function findLastKey<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, ValueVisitor<T, By>>,
): Step<'findLastKey', [By], T>;
export function findLastKey(...args: unknown[]): unknown {
  return dataLast(collection.findLastKey, args);
}
