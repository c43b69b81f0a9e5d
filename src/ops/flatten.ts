import type { PathInput } from '../../types/core/path/keys';
import type { PerMatch } from '../../types/core/selector/per-match';
import type { PathOf } from '../../types/ops/paths';
import type { Reading } from '../../types/ops/results';
import { flattener } from '../core/value/flatten';
import { isPlainData } from '../core/value/kind';
import { unflatten as unflattenWith } from '../core/write/unflatten';
import { OBJECT, OBJECT_OR_ARRAY } from './shared/kinds';
import { readEach } from './shared/read-each';

/**
 * Returns the leaves of an object or an array by path, as `flattenPaths` does.
 *
 * @example
 * flatten({ config: { db: { port: 1 } } }, 'config'); // { 'db.port': 1 }
 */
export function flatten<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'nested'>,
): Reading<T, P, Record<string, unknown>>;
export function flatten(object: unknown, path: PathInput): unknown {
  const flattenOne = flattener();
  // `flattenPaths` takes an instance of a class for a leaf.
  return readEach(object, path, OBJECT_OR_ARRAY, (source) =>
    flattenOne(isPlainData(source) ? source : Object.fromEntries(Object.entries(source))),
  );
}

/**
 * Returns the nested data that an object of values by path stands for, as `unflattenPaths` does.
 *
 * @example
 * unflatten({ env: { 'db.port': 1 } }, 'env'); // { db: { port: 1 } }
 */
export function unflatten<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'object'>,
): PerMatch<T, P, unknown>;
export function unflatten(object: unknown, path: PathInput): unknown {
  const tally = {};
  return readEach(object, path, OBJECT, (flat) => unflattenWith(flat, tally));
}
