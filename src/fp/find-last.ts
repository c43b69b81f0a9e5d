import type { IterateeInput } from '../../types/collection/iteratee';
import type { OrLater } from '../../types/core/read/bind-path';
import type { Visitor } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * The last element that passes the predicate, or `undefined`.
 *
 * @example
 * pipe(builds, findLast('result.passed'));
 */
export function findLast<T, const By extends IterateeInput = never>(
  predicate?: OrLater<T, By, Visitor<T, By>>,
  fromIndex?: number,
): Step<'findLast', [By], T>;
export function findLast(...args: unknown[]): unknown {
  return dataLast(collection.findLast, args);
}
