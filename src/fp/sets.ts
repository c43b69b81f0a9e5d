import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { Operand } from '../../types/collection/sets';
import type { OrLater } from '../../types/core/read/bind-path';
import type { ElementOf } from '../../types/core/value/elements';
import type { AnyFunction } from '../../types/core/value/kind';
import type { Comparator, Reader } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Lists the first element for each value that the iteratee gives.
 *
 * @example
 * pipe(repos, uniqBy('owner.id'));
 */
export function uniqBy<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, Reader<T, By>>,
): Step<'uniqBy', [By], T>;
export function uniqBy(...args: unknown[]): unknown {
  return dataLast(collection.uniqBy, args);
}

/**
 * Lists the elements that equal none of those kept before them. It compares every pair.
 *
 * @example
 * pipe(points, uniqWith((one, other) => one.x === other.x));
 */
export function uniqWith<T, IsSame extends AnyFunction = never>(
  isSame?: OrLater<T, IsSame, Comparator<T>>,
): Step<'uniqWith', [IsSame], T>;
export function uniqWith(...args: unknown[]): unknown {
  return dataLast(collection.uniqWith, args);
}

/**
 * Lists the elements whose values are not in `other`.
 *
 * @example
 * pipe(repos, differenceBy(archived, 'id'));
 */
export function differenceBy<T, Other = never, const By extends IterateeInput = never>(
  other: Operand<Other>,
  iteratee?: OrLater<T, By, Iteratee<ElementOf<T> | Other, By>>,
): Step<'differenceBy', [Other, By], T>;
export function differenceBy(other: unknown, by?: unknown): unknown {
  return dataLast(collection.differenceBy, [other, by]);
}

/**
 * Lists one element for each value that is also in `other`.
 *
 * @example
 * pipe(starred, intersectionBy(watched, 'owner.id'));
 */
export function intersectionBy<T, Other = never, const By extends IterateeInput = never>(
  other: Operand<Other>,
  iteratee?: OrLater<T, By, Iteratee<ElementOf<T> | Other, By>>,
): Step<'intersectionBy', [Other, By], T>;
export function intersectionBy(other: unknown, by?: unknown): unknown {
  return dataLast(collection.intersectionBy, [other, by]);
}

/**
 * Lists the first element for each value in the data or in `other`.
 *
 * @example
 * pipe(starred, unionBy(watched, 'id'));
 */
export function unionBy<T, Other = never, const By extends IterateeInput = never>(
  other: Operand<Other>,
  iteratee?: OrLater<T, By, Iteratee<ElementOf<T> | Other, By>>,
): Step<'unionBy', [Other, By], T>;
export function unionBy(other: unknown, by?: unknown): unknown {
  return dataLast(collection.unionBy, [other, by]);
}

/**
 * Lists the first element for each value in the data or in `other`, but not in both.
 *
 * @example
 * pipe(before, xorBy(after, 'id'));
 */
export function xorBy<T, Other = never, const By extends IterateeInput = never>(
  other: Operand<Other>,
  iteratee?: OrLater<T, By, Iteratee<ElementOf<T> | Other, By>>,
): Step<'xorBy', [Other, By], T>;
export function xorBy(other: unknown, by?: unknown): unknown {
  return dataLast(collection.xorBy, [other, by]);
}
