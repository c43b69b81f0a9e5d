import type { IterateeInput } from '../../types/collection/iteratee';
import type { OrLater } from '../../types/core/read/bind-path';
import type { ValueVisitor } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Builds an object of the same values, under the keys that the iteratee gives. The last one with a key wins.
 *
 * @example
 * pipe(usersById, mapKeys('profile.login'));
 */
export function mapKeys<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, ValueVisitor<T, By>>,
): Step<'mapKeys', [By], T>;
export function mapKeys(...args: unknown[]): unknown {
  return dataLast(collection.mapKeys, args);
}
