import type { IterateeInput } from '../../types/collection/iteratee';
import type { Criteria, EachCriteria, Orders } from '../../types/collection/sort';
import type { Collection, ElementOf } from '../../types/core/value/elements';
import { pathsIn } from '../core/path/arguments';
import { readerOf } from '../core/read/bind-path';
import { elementsOf } from '../core/value/elements';
import { ascending } from './ascending';
import type { IterateeFunction } from './callback';
import { callbackOf } from './callback';

/**
 * Sorts a copy by one criterion or a list of them, each in its own direction. Ties keep their order.
 *
 * @example
 * orderBy(players, ['goals', 'shots'], ['desc', 'asc']);
 */
export function orderBy<Items extends Collection, const By extends IterateeInput = never>(
  collection: Items,
  criteria?: Criteria<ElementOf<Items>, By>,
  orders?: Orders,
): ElementOf<Items>[];
export function orderBy(collection: Collection, by?: IterateeInput, orders?: Orders): unknown[] {
  return sort(collection, [by].flat(), [orders].flat());
}

/**
 * Sorts a copy in ascending order, by each criterion in turn. Ties keep their order.
 *
 * @example
 * sortBy(repos, 'owner.login', 'name');
 */
export function sortBy<Items extends Collection, const By extends readonly unknown[] = never>(
  collection: Items,
  ...criteria: EachCriteria<ElementOf<Items>, By>
): ElementOf<Items>[];
export function sortBy(collection: Collection, ...criteria: readonly IterateeInput[]): unknown[] {
  return sort(collection, pathsIn<IterateeInput>(criteria), []);
}

function sort(collection: Collection, criteria: IterateeInput[], orders: unknown[]): unknown[] {
  const elements = [...elementsOf(collection)];
  // Sorting positions by columns of values is faster than sorting an object made for each element.
  const compare = (criteria.length > 0 ? criteria : [null])
    .map((by, at): Compare => {
      const read = criterionOf(by);
      const column = elements.map((element) => read(element));
      const sign = orders[at] === 'desc' ? -1 : 1;
      return (left, right) => sign * ascending(column[left], column[right]);
    })
    .reduce((first, next) => (left, right) => first(left, right) || next(left, right));
  return elements
    .map((_, at) => at)
    .sort(compare)
    .map((at) => elements[at]);
}

type Compare = (left: number, right: number) => number;

/** In a list of criteria lodash reads an array as a path, and one of a single string as that string. */
function criterionOf(by: IterateeInput): IterateeFunction {
  return Array.isArray(by) ? readerOf(by.length === 1 ? by[0] : by) : callbackOf(by);
}
