import type { CheckedPath } from '../../types/checked-path';
import type { PathInput } from '../../types/keys';
import type { GroupKey } from '../../types/ops/arguments';
import type { PathOf } from '../../types/ops/paths';
import type { Grouped, Reading } from '../../types/ops/results';
import type { Element } from '../../types/ops/target';
import { readerOf } from '../core/reader';
import { refuseArgument } from '../select/arguments';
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
    | ((element: NoInfer<Element<T, P>>, index: number) => Key)
    | CheckedPath<Element<T, P>, By>,
): Reading<T, P, Grouped<Element<T, P>, Key, By>>;
export function group(
  object: unknown,
  path: PathInput,
  iteratee: PathInput | ((element: unknown, index: number) => unknown),
): unknown {
  if (typeof iteratee !== 'function' && !Array.isArray(iteratee) && !KEY.includes(iteratee))
    refuseArgument(iteratee, 'iteratee', 'a function or a path', path);
  const keyOf: (element: unknown, index: number) => unknown =
    typeof iteratee === 'function' ? iteratee : readerOf(iteratee);
  return readEach(object, path, ARRAY, (list) => {
    const groups = new Map<PropertyKey, unknown[]>();
    list.forEach((element, index) => {
      const key = keyOf(element, index);
      const name = typeof key === 'symbol' ? key : String(key);
      const members = groups.get(name);
      if (members) members.push(element);
      else groups.set(name, [element]);
    });
    // It defines its keys, so `__proto__` stays data.
    return Object.fromEntries(groups);
  });
}
