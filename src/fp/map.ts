import type { Method, MethodArguments } from '../../types/collection/invoke-map';
import type { IterateeInput } from '../../types/collection/iteratee';
import type { EveryValue } from '../../types/compiler/any';
import type { Exact } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { OrLater } from '../../types/core/read/bind-path';
import type { ElementOf } from '../../types/core/value/elements';
import type { AnyFunction } from '../../types/core/value/kind';
import type { ValueVisitor, Visitor } from '../../types/fp/collection-verbs';
import type { Step } from '../../types/fp/step';
import * as collection from '../collection';
import { dataLast } from './data-last';

/**
 * Lists what the iteratee gives for each element.
 *
 * @example
 * pipe(repos, map('owner.id'));
 */
export function map<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, Visitor<T, By>>,
): Step<'map', [By], T>;
export function map(...args: unknown[]): unknown {
  return dataLast(collection.map, args);
}

/**
 * Builds an object of the same keys, with what the iteratee gives for each value.
 *
 * @example
 * pipe(usersById, mapValues('profile.name'));
 */
export function mapValues<T, const By extends IterateeInput = never>(
  iteratee?: OrLater<T, By, ValueVisitor<T, By>>,
): Step<'mapValues', [By], T>;
export function mapValues(...args: unknown[]): unknown {
  return dataLast(collection.mapValues, args);
}

/**
 * Calls the method at a path of each element, or a function with each element as `this`.
 * Never pass it a path from untrusted input.
 *
 * @example
 * pipe(repos, invokeMap('topics.join', ', '));
 */
export function invokeMap<
  T,
  const P extends PathInput | AnyFunction = never,
  Args extends Exact[] = [],
>(
  path: OrLater<T, P, Method<ElementOf<T>, P>>,
  ...args: EveryValue extends T ? Args : MethodArguments<ElementOf<T>, P>
): Step<'invokeMap', [P, Args], T>;
export function invokeMap(...args: unknown[]): unknown {
  return dataLast(collection.invokeMap, args);
}
