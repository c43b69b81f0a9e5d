import type { PathInput } from '../../types/core/path/keys';
import type { MatchedElement } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import type { Reading } from '../../types/ops/results';
import { ARRAY } from './shared/kinds';
import { readEach } from './shared/read-each';

/**
 * Returns the elements of an array without repeats, compared as a `Set` does. The array stays as it is.
 *
 * @example
 * unique({ tags: ['a', 'b', 'a'] }, 'tags'); // ['a', 'b']
 */
export function unique<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'array'>,
): Reading<T, P, MatchedElement<T, P>[]>;
export function unique(object: unknown, path: PathInput): unknown {
  // `flat(0)` leaves out holes.
  return readEach(object, path, ARRAY, (list) => [...new Set(list.flat(0))]);
}
