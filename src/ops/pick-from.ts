import type { PathInput } from '../../types/core/path/keys';
import type {
  AsGiven,
  CheckedPaths,
  IfPaths,
  PathArguments,
} from '../../types/core/read/checked-list';
import type { Defined } from '../../types/core/value/defined';
import type { Omitted } from '../../types/core/write/omit';
import type { Picked } from '../../types/core/write/pick';
import type { Matched } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import type { Reading } from '../../types/ops/results';
import { omitPaths } from '../core/write/omit';
import { pickPaths } from '../core/write/pick';
import { OBJECT } from './shared/kinds';
import { readEach } from './shared/read-each';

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
): IfPaths<
  Defined<Matched<T, P>>,
  Keys,
  Reading<T, P, Picked<Defined<Matched<T, P>>, AsGiven<Keys>>>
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
  return readEach(object, path, OBJECT, (source) => omitPaths(source, keys));
}
