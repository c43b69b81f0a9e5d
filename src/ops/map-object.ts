import type { Once } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { Defined } from '../../types/core/value/defined';
import type { EntryCallback } from '../../types/ops/arguments';
import type { Matched, MatchedEntry } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import type { FilteredObject, MappedObject, Reading } from '../../types/ops/results';
import { checkFunction } from '../core/path/arguments';
import { OBJECT } from './shared/kinds';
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
