import type { PathInput } from '../../types/core/path/keys';
import type { Comparer } from '../../types/ops/arguments';
import type { MatchedElement } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import { replaceElements, rewriteFrom } from '../core/write/splice';
import { changeEach } from './shared/change-each';
import { store } from './shared/edit';
import { ARRAY, type Kind } from './shared/kinds';
import { type Ordering, orderOf } from './shared/order';

/**
 * Sorts an array in place: by `comparator`, or else numbers by size and text by code unit. Returns
 * the object.
 *
 * @example
 * sortArray(cart, 'items', (one, other) => one.price - other.price);
 */
export function sortArray<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'sortable'>,
  comparator?: Comparer<P, MatchedElement<T, P>>,
): T;
export function sortArray(object: unknown, path: PathInput, comparator?: Ordering): unknown {
  const order = orderOf(comparator, path);
  // Sorting a copy keeps an error of the comparator apart from a refusal by the array.
  changeEach(object, path, ARRAY, (list, edit) =>
    replaceElements(list, list.slice().sort(order), edit),
  );
  return object;
}

/**
 * Reverses an array in place, or a string by its characters as a reader sees them. Returns the object.
 *
 * @example
 * reverse({ steps: [1, 2, 3] }, 'steps'); // { steps: [3, 2, 1] }
 */
export function reverse<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'reversible'>,
): T;
export function reverse(object: unknown, path: PathInput): unknown {
  changeEach(object, path, REVERSIBLE, (value, edit, place) =>
    typeof value === 'string'
      ? store(place, reverseText(value), edit)
      : rewriteFrom(value, 0, edit, (list) => list.reverse()),
  );
  return object;
}

const REVERSIBLE: Kind<string | unknown[]> = {
  name: 'an array or a string',
  includes: (value) => typeof value === 'string' || Array.isArray(value),
};

/**
 * A code point with its accents and skin tone, all that is joined to it, or the two letters of a
 * flag.
 */
const CHARACTER = /\r\n|\p{RI}{2}|.(?:\u200d.|[\p{M}\p{EMod}\u{e0020}-\u{e007f}])*/gsu;

function reverseText(text: string): string {
  return (text.match(CHARACTER) ?? []).reverse().join('');
}
