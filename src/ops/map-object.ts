import type { Once } from '../../types/generic';
import type { Defined } from '../../types/get';
import type { PathInput } from '../../types/keys';
import type { Omitted } from '../../types/omit';
import type { EntryCallback } from '../../types/ops/arguments';
import type { PathOf } from '../../types/ops/paths';
import type { FilteredObject, MappedObject, PerMatch, Reading } from '../../types/ops/results';
import type { Matched, MatchedEntry } from '../../types/ops/target';
import type { AsGiven, CheckedPaths, IfPaths, PathArguments } from '../../types/paths';
import type { Picked } from '../../types/pick';
import { checkFunction } from '../core/path/arguments';
import { isPlainData } from '../core/value/kind';
import { flattener } from '../verbs/flatten-paths';
import { omit } from '../verbs/omit';
import { pickPaths } from '../verbs/pick';
import { unflatten as unflattenWith } from '../verbs/unflatten-paths';
import { OBJECT, OBJECT_OR_ARRAY } from './shared/kinds';
import { readEach } from './shared/read-each';

/**
 * Returns a new object of the properties that `predicate` accepts.
 *
 * @example
 * filterObject({ stock: { a: 0, b: 2 } }, 'stock', (count) => count > 0); // { b: 2 }
 */
export function filterObject<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'object'>,
  predicate: EntryCallback<T, P>,
): Reading<T, P, FilteredObject<Defined<Matched<T, P>>>>;
export function filterObject(
  object: unknown,
  path: PathInput,
  predicate: (value: unknown, key: string) => unknown,
): unknown {
  checkFunction(predicate, 'predicate', path);
  return readEach(object, path, OBJECT, (source) =>
    Object.fromEntries(Object.entries(source).filter(([key, value]) => predicate(value, key))),
  );
}

/**
 * Returns a new object with the same keys, and what `mapper` makes of each value.
 *
 * @example
 * mapObject({ stock: { a: 0, b: 2 } }, 'stock', (count) => count > 0); // { a: false, b: true }
 */
export function mapObject<T, const P extends PathInput, Result>(
  object: T,
  path: PathOf<T, P, 'object'>,
  mapper: (value: Once<P, MatchedEntry<T, P>>, key: string) => Result,
): Reading<T, P, MappedObject<Defined<Matched<T, P>>, Result>>;
export function mapObject(
  object: unknown,
  path: PathInput,
  mapper: (value: unknown, key: string) => unknown,
): unknown {
  checkFunction(mapper, 'mapper', path);
  return readEach(object, path, OBJECT, (source) =>
    Object.fromEntries(Object.entries(source).map(([key, value]) => [key, mapper(value, key)])),
  );
}

/**
 * Returns a new object of some keys, or paths, of an object.
 *
 * @example
 * pickFrom({ user: { id: 1, pin: 7 } }, 'user', ['id']); // { id: 1 }
 */
export function pickFrom<T, const P extends PathInput, const Keys extends PathArguments>(
  object: T,
  path: PathOf<T, P, 'object'>,
  ...keys: CheckedPaths<Defined<Matched<T, P>>, Keys>
): Reading<
  T,
  P,
  IfPaths<Defined<Matched<T, P>>, Keys, Picked<Defined<Matched<T, P>>, AsGiven<Keys>>>
>;
export function pickFrom(object: unknown, path: PathInput, ...keys: PathArguments): unknown {
  const tally = {};
  return readEach(object, path, OBJECT, (source) => pickPaths(source, keys, tally));
}

/**
 * Returns a new object without some keys, or paths, of an object.
 *
 * @example
 * omitFrom({ user: { id: 1, pin: 7 } }, 'user', ['pin']); // { id: 1 }
 */
export function omitFrom<T, const P extends PathInput, const Keys extends PathArguments>(
  object: T,
  path: PathOf<T, P, 'object'>,
  ...keys: CheckedPaths<Defined<Matched<T, P>>, Keys>
): Reading<T, P, Omitted<Defined<Matched<T, P>>, AsGiven<Keys>>>;
export function omitFrom(object: unknown, path: PathInput, ...keys: PathArguments): unknown {
  return readEach(object, path, OBJECT, (source: unknown) => omit(source, ...keys));
}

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
