import type { Kept } from '../../types/collection/filter';
import type { Iteratee, IterateeInput } from '../../types/collection/iteratee';
import type { ElementOf, List, Place } from '../../types/core/value/elements';
import { isIterable } from '../core/value/elements';
import { callbackOf } from './callback';
import { type ElementResults, scanList } from './scan';
import { isStream, seek, seekFirst, seekLast } from './sift';

/**
 * Lists the first `count` elements, or the first one.
 *
 * @example
 * take(['a', 'b', 'c'], 2); // ['a', 'b']
 */
export function take<Items extends List>(list: Items, count?: number): ElementOf<Items>[];
export function take(list: List, count = 1): unknown[] {
  const taken: unknown[] = [];
  // It reads no element that it does not return, so the list may be endless.
  if (count >= 1 && isIterable(list))
    for (const element of list) if (taken.push(element) + 1 > count) break;
  return taken;
}

/**
 * Lists the elements before the first one that fails the predicate.
 *
 * @example
 * takeWhile(builds, 'result.passed');
 */
export function takeWhile<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): Kept<ElementOf<Items>, By>[];
export function takeWhile(list: List, by?: IterateeInput): unknown {
  if (isStream(list)) {
    const passes = callbackOf(by);
    const taken: unknown[] = [];
    seekFirst(
      list,
      (element: unknown, at: number) => passes(element, at, list) && taken.push(element),
      false,
    );
    return taken;
  }
  const walk = scanList(list, by);
  return slice(walk[0], 0, endOfRun(walk));
}

/**
 * Lists the elements from the first one that fails the predicate on.
 *
 * @example
 * dropWhile(builds, 'result.passed');
 */
export function dropWhile<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): ElementOf<Items>[];
export function dropWhile(list: List, by?: IterateeInput): unknown {
  const walk = scanList(list, by);
  return slice(walk[0], endOfRun(walk));
}

/**
 * Lists the elements after the last one that fails the predicate.
 *
 * @example
 * takeRightWhile(builds, 'result.passed');
 */
export function takeRightWhile<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): Kept<ElementOf<Items>, By>[];
export function takeRightWhile(list: List, by?: IterateeInput): unknown {
  const walk = scanList(list, by);
  return slice(walk[0], seekLast(walk, false) + 1);
}

/**
 * Lists the elements up to the last one that fails the predicate.
 *
 * @example
 * dropRightWhile(builds, 'result.passed');
 */
export function dropRightWhile<Items extends List, const By extends IterateeInput = never>(
  list: Items,
  predicate?: Iteratee<ElementOf<Items>, By, Place<Items>>,
): ElementOf<Items>[];
export function dropRightWhile(list: List, by?: IterateeInput): unknown {
  const walk = scanList(list, by);
  return slice(walk[0], 0, seekLast(walk, false) + 1);
}

function endOfRun(walk: ElementResults): number {
  const at = seek(walk, false);
  return at < 0 ? walk[0].length : at;
}

/** As in lodash, the result is a plain array without holes. */
function slice(elements: readonly unknown[], start: number, end?: number): unknown[] {
  return [...elements.slice(start, end)];
}
