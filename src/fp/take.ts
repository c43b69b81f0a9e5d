import type { IterateeInput } from '../../types/collection/iteratee';
import type { OrLater } from '../../types/core/read/bind-path';
import type { Visitor } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Lists the first `count` elements, or the first one.
 *
 * @example
 * pipe(players, take(3));
 */
export function take<T>(count?: number): Step<'take', [], T>;
export function take(...args: unknown[]): unknown {
  return dataLast(collection.take, args);
}

/**
 * Lists the elements before the first one that fails the predicate.
 *
 * @example
 * pipe(builds, takeWhile('result.passed'));
 */
export function takeWhile<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
): Step<'takeWhile', [By], T>;
export function takeWhile(...args: unknown[]): unknown {
  return dataLast(collection.takeWhile, args);
}

/**
 * Lists the elements from the first one that fails the predicate on.
 *
 * @example
 * pipe(builds, dropWhile('result.passed'));
 */
export function dropWhile<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
): Step<'dropWhile', [By], T>;
export function dropWhile(...args: unknown[]): unknown {
  return dataLast(collection.dropWhile, args);
}

/**
 * Lists the elements after the last one that fails the predicate.
 *
 * @example
 * pipe(builds, takeRightWhile('result.passed'));
 */
export function takeRightWhile<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
): Step<'takeRightWhile', [By], T>;
export function takeRightWhile(...args: unknown[]): unknown {
  return dataLast(collection.takeRightWhile, args);
}

/**
 * Lists the elements up to the last one that fails the predicate.
 *
 * @example
 * pipe(builds, dropRightWhile('result.passed'));
 */
export function dropRightWhile<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
): Step<'dropRightWhile', [By], T>;
export function dropRightWhile(...args: unknown[]): unknown {
  return dataLast(collection.dropRightWhile, args);
}
