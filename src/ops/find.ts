import type { PathInput } from '../../types/core/path/keys';
import type { ElementCallback } from '../../types/ops/arguments';
import type { PathOf } from '../../types/ops/paths';
import type { Reading, Taken } from '../../types/ops/results';
import { checkFunction } from '../core/path/arguments';
import { ARRAY } from './shared/kinds';
import { readEach } from './shared/read-each';

/**
 * Returns the first element of an array that `predicate` accepts.
 *
 * @example
 * find(shop, 'items', (item) => item.price > 10);
 */
export function find<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'array'>,
  predicate: ElementCallback<T, P>,
): Taken<T, P>;
export function find(
  object: unknown,
  path: PathInput,
  predicate: (element: unknown, index: number) => unknown,
): unknown {
  checkFunction(predicate, 'predicate', path);
  return readEach(object, path, ARRAY, (list) => list.find(predicate));
}

/**
 * Returns the index of the first element of an array that `predicate` accepts, or -1.
 *
 * @example
 * findIndex(shop, 'items', (item) => item.price > 10);
 */
export function findIndex<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'array'>,
  predicate: ElementCallback<T, P>,
): Reading<T, P, number>;
export function findIndex(
  object: unknown,
  path: PathInput,
  predicate: (element: unknown, index: number) => unknown,
): unknown {
  checkFunction(predicate, 'predicate', path);
  return readEach(object, path, ARRAY, (list) => list.findIndex(predicate));
}
