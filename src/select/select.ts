import type { PathInput } from '../../types/core/path/keys';
import type { KeyOfMatch, SelectedAt } from '../../types/core/selector/selected';
import type { CheckedSelector } from '../../types/select/checked-selector';
import { type DataPlace, keysTo } from '../core/selector/place';
import { planOf } from '../core/selector/plan';
import { collect } from '../core/selector/walk';

/**
 * Lists the values that a selector matches, in document order.
 *
 * @example
 * select({ users: [{ name: 'Ada' }, { name: 'Grace' }] }, 'users[*].name'); // ['Ada', 'Grace']
 */
export function select<T, const P extends PathInput>(
  object: T,
  selector: CheckedSelector<T, P>,
): SelectedAt<T, P>[];
export function select(object: unknown, selector: PathInput): unknown[] {
  // Keeping only the values lets the places die young, which spares the garbage collector.
  return collect(object, planOf(selector, object), selector, ({ value }) => value);
}

/**
 * Like `select`, but gives each value with the keys that lead to it.
 *
 * @example
 * selectEntries({ users: [{ name: 'Ada' }] }, '**.name'); // [[['users', 0, 'name'], 'Ada']]
 */
export function selectEntries<T, const P extends PathInput>(
  object: T,
  selector: CheckedSelector<T, P>,
): [keys: KeyOfMatch<P>[], value: SelectedAt<T, P>][];
export function selectEntries(object: unknown, selector: PathInput): unknown[] {
  return collect(object, planOf(selector, object), selector, entryOf);
}

const DEEPEST_LISTED = 100;

/**
 * All the keys of all the places in a chain are the square of its length, so deep ones wait to be
 * read.
 */
function entryOf(place: DataPlace): unknown[] {
  if (place.depth <= DEEPEST_LISTED) return [keysTo(place), place.value];
  let keys: unknown;
  return Object.defineProperty([undefined, place.value], 0, {
    get: () => (keys ??= keysTo(place)),
    set(replacement) {
      keys = replacement;
    },
  });
}
