import type { PathInput } from '../../types/core/path/keys';
import type { Comparer } from '../../types/ops/arguments';
import type { MatchedEntry } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import { PathError } from '../core/path/path-error';
import type { Container } from '../core/value/container';
import { rekey } from '../core/write/rekey';
import { changeEach } from './shared/change-each';
import { OBJECT } from './shared/kinds';
import { type Ordering, orderOf } from './shared/order';

/**
 * Reorders the properties of an object by their keys. Returns the root object.
 *
 * @example
 * sortObjectKeys({ deps: { b: 1, a: 2 } }, 'deps'); // { deps: { a: 2, b: 1 } }
 */
export function sortObjectKeys<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'object'>,
  comparator?: Comparer<P, string>,
): T;
export function sortObjectKeys(
  object: unknown,
  path: PathInput,
  comparator?: Ordering<string>,
): unknown {
  const order = orderOf(comparator, path);
  return sortEach(object, path, (_target, keys) => keys.sort(order));
}

/**
 * Reorders the properties of an object by their values. Returns the root object.
 *
 * @example
 * sortObjectValues({ votes: { a: 2, b: 1 } }, 'votes'); // { votes: { b: 1, a: 2 } }
 */
export function sortObjectValues<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'object'>,
  comparator?: Comparer<P, MatchedEntry<T, P>>,
): T;
export function sortObjectValues(object: unknown, path: PathInput, comparator?: Ordering): unknown {
  const order = orderOf(comparator, path);
  return sortEach(object, path, (target, keys) =>
    keys.sort((one, other) => order(target[one], target[other])),
  );
}

function sortEach(
  object: unknown,
  path: PathInput,
  sort: (target: Container, keys: string[]) => string[],
): unknown {
  changeEach(object, path, OBJECT, (target, current) => {
    const keys = Object.keys(target);
    const moves = sort(target, [...keys]).map((key): [string, string] => [key, key]);
    rekey(target, keys, moves, current);
    // Any object lists its integer keys first, so a plain one shows the order to expect.
    const expected = Object.keys(Object.fromEntries(moves));
    if (Object.keys(target).some((key, at) => key !== expected[at])) {
      throw new PathError(
        'INVALID_VALUE',
        path,
        'The object keeps its keys in an order of its own. Sort a copy, and assign that',
      );
    }
  });
  return object;
}
