import type { PathInput } from '../../types/core/path/keys';
import type { PathOf } from '../../types/ops/paths';
import type { Taken } from '../../types/ops/results';
import { checkResizable, removeRun } from '../core/write/splice';
import { checkArgument, INDEX } from './shared/arguments';
import { changeEach } from './shared/change-each';
import { ARRAY } from './shared/kinds';

/**
 * Removes the last element of an array and returns it.
 *
 * @example
 * pop({ queue: ['a', 'b'] }, 'queue'); // 'b'
 */
export function pop<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'resizable'>,
): Taken<T, P>;
export function pop(object: unknown, path: PathInput): unknown {
  return take(object, path, -1);
}

/**
 * Removes the first element of an array and returns it.
 *
 * @example
 * shift({ queue: ['a', 'b'] }, 'queue'); // 'a'
 */
export function shift<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'resizable'>,
): Taken<T, P>;
export function shift(object: unknown, path: PathInput): unknown {
  return take(object, path, 0);
}

/**
 * Removes the element at an index of an array and returns it. A negative index counts from the end.
 *
 * @example
 * removeAtIndex({ queue: ['a', 'b', 'c'] }, 'queue', 1); // 'b'
 */
export function removeAtIndex<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'resizable'>,
  index: number,
): Taken<T, P>;
export function removeAtIndex(object: unknown, path: PathInput, index: number): unknown {
  checkArgument(index, INDEX, 'index', path);
  return take(object, path, index);
}

function take(object: unknown, path: PathInput, index: number): unknown {
  return changeEach(object, path, ARRAY, (list, edit) => {
    if (index < -list.length || index >= list.length) return undefined;
    checkResizable(list, path);
    return removeRun(list, index < 0 ? list.length + index : index, 1, edit)[0];
  });
}
