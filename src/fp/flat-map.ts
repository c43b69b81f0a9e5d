import type { IterateeInput } from '../../types/collection/iteratee';
import type { OrLater } from '../../types/core/read/bind-path';
import type { Visitor } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Lists what the iteratee gives for each element, with the elements of an array in its place.
 *
 * @example
 * pipe(repos, flatMap('topics'));
 */
export function flatMap<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, Visitor<T, By>>,
): Step<'flatMap', [By], T>;
export function flatMap(...args: unknown[]): unknown {
  return dataLast(collection.flatMap, args);
}
