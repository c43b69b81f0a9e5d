import type { PathInput } from '../../types/core/path/keys';
import type { GroupKey, GroupPath } from '../../types/ops/arguments';
import type { MatchedElement } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import type { Grouped, Reading } from '../../types/ops/results';
import { refuseArgument } from '../core/path/arguments';
import { unboxed } from '../core/path/key';
import { readerOf } from '../core/read/bind-path';
import { addToGroup, fileByKey } from '../core/value/grouping';
import { KEY } from './shared/arguments';
import { ARRAY } from './shared/kinds';
import { readEach } from './shared/read-each';

/**
 * Returns the elements of an array grouped by what a function gives, or a path reads, for each.
 *
 * @example
 * group({ pets: [{ kind: 'cat' }] }, 'pets', 'kind'); // { cat: [{ kind: 'cat' }] }
 */
export function group<
  T,
  const P extends PathInput,
  Key extends GroupKey = never,
  const By extends PathInput = never,
>(
  object: T,
  path: PathOf<T, P, 'array'>,
  iteratee:
    | ((element: MatchedElement<T, P>, index: number) => Key)
    | GroupPath<MatchedElement<T, P>, By>,
): Reading<T, P, Grouped<MatchedElement<T, P>, Key, By>>;
export function group(
  object: unknown,
  path: PathInput,
  iteratee: PathInput | ((element: unknown, index: number) => unknown),
): unknown {
  if (
    typeof iteratee !== 'function' &&
    !Array.isArray(iteratee) &&
    !KEY.includes(unboxed(iteratee))
  )
    refuseArgument(iteratee, 'iteratee', 'a function or a path', path);
  const keyOf: (element: unknown, index: number) => unknown =
    typeof iteratee === 'function' ? iteratee : readerOf(iteratee);
  return readEach(object, path, ARRAY, (list) => {
    // Holes are left out.
    const indexes = list.flatMap((_element, index) => index);
    return fileByKey<unknown[], number>(
      indexes,
      (index) => keyOf(list[index], index),
      (groups, key, index) => addToGroup(groups, key, list[index]),
    );
  });
}
