import type { ElementOf, List } from '../../types/core/value/elements';
import type { ZipRow } from '../../types/helpers/lists';
import { isContainer } from '../core/value/container';
import { isIterable } from '../core/value/elements';
import { toArray } from './arguments';

/**
 * Puts `separator` between each two elements.
 *
 * @example
 * interpose([1, 2, 3], 0); // [1, 0, 2, 0, 3]
 */
export function interpose<Element, Between>(
  list: List<Element>,
  separator: Between,
): (Element | Between)[] {
  const joined: (Element | Between)[] = [];
  for (const element of toArray(list)) {
    if (joined.length > 0) joined.push(separator);
    joined.push(element);
  }
  return joined;
}

/**
 * Takes an element from each list in turn, until all have run out.
 *
 * @example
 * weave(['a', 'b', 'c'], [1]); // ['a', 1, 'b', 'c']
 */
export function weave<Lists extends List[]>(...lists: Lists): ElementOf<Lists[number]>[];
export function weave(...lists: List[]): unknown[] {
  const woven: unknown[] = [];
  let open = lists.map(toArray);
  for (let at = 0; open.length > 0; at++) {
    open = open.filter((elements) => at < elements.length);
    for (const elements of open) woven.push(elements[at]);
  }
  return woven;
}

/**
 * Groups the first elements of the arrays, then the second, and so on to the end of the longest.
 *
 * @example
 * zip(['a', 'b'], [1]); // [['a', 1], ['b', undefined]]
 */
export function zip<Lists extends (readonly unknown[])[]>(...lists: Lists): ZipRow<Lists>[];
export function zip(...lists: unknown[]): unknown[][] {
  // As in lodash, what is not a list gets no column.
  const columns = lists
    .filter(isContainer)
    .flatMap((list) => (isIterable(list) ? [[...list]] : []));
  const length = columns.reduce((longest, column) => Math.max(longest, column.length), 0);
  return Array.from({ length }, (_, at) => columns.map((column) => column[at]));
}
