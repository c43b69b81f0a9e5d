import type { Iteratee, IterateeInput, Yield } from '../../types/collection/iteratee';
import type { Collection, ElementOf } from '../../types/core/value/elements';
import type { Keyed } from '../../types/core/value/grouping';
import { addToGroup } from '../core/value/grouping';
import { gather } from './gather';

/**
 * Lists the elements under the keys that the iteratee gives.
 *
 * @example
 * groupBy(issues, 'state'); // { open?: Issue[]; closed?: Issue[] }
 */
export function groupBy<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  iteratee?: Iteratee<ElementOf<Items>, By>,
): Keyed<Yield<ElementOf<Items>, By>, ElementOf<Items>[]>;
export function groupBy(collection: Collection, by?: IterateeInput): unknown {
  return gather(collection, by, addToGroup);
}

/**
 * Counts the elements under the keys that the iteratee gives.
 *
 * @example
 * countBy(issues, 'state'); // { open?: number; closed?: number }
 */
export function countBy<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  iteratee?: Iteratee<ElementOf<Items>, By>,
): Keyed<Yield<ElementOf<Items>, By>, number>;
export function countBy(collection: Collection, by?: IterateeInput): unknown {
  return gather<number>(collection, by, (counts, key) => {
    counts[key] = (counts[key] ?? 0) + 1;
  });
}

/**
 * Stores each element under the key that the iteratee gives. The last one with a key wins.
 *
 * @example
 * keyBy(repos, 'owner.login'); // Record<string, Repo>
 */
export function keyBy<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  iteratee?: Iteratee<ElementOf<Items>, By>,
): Keyed<Yield<ElementOf<Items>, By>, ElementOf<Items>>;
export function keyBy(collection: Collection, by?: IterateeInput): unknown {
  return gather(collection, by, (found, key, element) => {
    found[key] = element;
  });
}
