import type { Collection, ElementOf } from '../../types/core/value/elements';
import { elementsOf } from '../core/value/elements';

/**
 * Lists the elements in random order. It draws on `Math.random`, which is no source of secrets.
 *
 * @example
 * shuffle(['a', 'b', 'c']);
 */
export function shuffle<Items extends Collection>(collection: Items): ElementOf<Items>[];
export function shuffle(collection: Collection): unknown[] {
  const shuffled = [...elementsOf(collection)];
  // Fisher-Yates: each place in turn takes one of the elements that have no place yet.
  for (let at = 0; at < shuffled.length - 1; at++) {
    const drawn = at + Math.floor(Math.random() * (shuffled.length - at));
    [shuffled[at], shuffled[drawn]] = [shuffled[drawn], shuffled[at]];
  }
  return shuffled;
}
