import type { PathInput } from '../../types/core/path/keys';
import type { Insertable } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import { insertRun } from '../core/write/splice';
import { checkArgument, INDEX } from './shared/arguments';
import { changeEach } from './shared/change-each';
import { ARRAY } from './shared/kinds';

/**
 * Adds values to the end of an array, which is made if it is missing. Returns the object.
 *
 * @example
 * push(post, 'tags', 'news');
 */
export function push<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'resizable'>,
  ...values: Insertable<T, P>[]
): T;
export function push(object: unknown, path: PathInput, ...values: unknown[]): unknown {
  return insert(object, path, values, Number.POSITIVE_INFINITY);
}

/**
 * Adds values to the start of an array, which is made if it is missing. Returns the object.
 *
 * @example
 * unshift(post, 'tags', 'pinned');
 */
export function unshift<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'resizable'>,
  ...values: Insertable<T, P>[]
): T;
export function unshift(object: unknown, path: PathInput, ...values: unknown[]): unknown {
  return insert(object, path, values, 0);
}

/**
 * Adds a value before an index of an array. A negative index counts from the end. Returns the object.
 *
 * @example
 * insertAtIndex(post, 'tags', 'news', 1);
 */
export function insertAtIndex<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'resizable'>,
  value: Insertable<T, P>,
  index: number,
): T;
export function insertAtIndex(
  object: unknown,
  path: PathInput,
  value: unknown,
  index: number,
): unknown {
  checkArgument(index, INDEX, 'index', path);
  return insert(object, path, [value], index);
}

function insert(object: unknown, path: PathInput, values: unknown[], index: number): unknown {
  changeEach(
    object,
    path,
    ARRAY,
    (list, edit) => {
      const start = index < 0 ? Math.max(list.length + index, 0) : Math.min(index, list.length);
      insertRun(list, start, values, edit);
    },
    () => [],
  );
  return object;
}
