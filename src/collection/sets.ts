import type { IterateeInput } from '../../types/collection/iteratee';
import type { ListOrIteratee, MoreElements, Operand, Operands } from '../../types/collection/sets';
import type { ElementOf } from '../../types/core/value/elements';
import { isIterable } from '../core/value/elements';
import type { IterateeFunction } from './callback';
import { callbackOf } from './callback';
import { distinct, keepByKey } from './distinct';

/**
 * Lists the elements of the first list whose values are in none of the others.
 *
 * @example
 * differenceBy(repos, archived, 'id');
 */
export function differenceBy<First, Second = never, const By extends IterateeInput = never>(
  first: Operand<First>,
  second?: Operand<Second>,
  iteratee?: ListOrIteratee<First | Second, By>,
): First[];
export function differenceBy<
  Lists extends readonly Operand[],
  const By extends IterateeInput = never,
>(...args: Operands<Lists, By>): ElementOf<Lists[0]>[];
export function differenceBy(...args: IterateeInput[]): unknown[] {
  const [[first = [], ...others], keyOf] = operandsOf(args);
  const unwanted = keysIn(others.flat(), keyOf);
  return keepByKey(first, keyOf, (key) => !unwanted.has(key));
}

/**
 * Lists one element of the first list for each value that is in all lists.
 *
 * @example
 * intersectionBy(starred, watched, 'owner.id');
 */
export function intersectionBy<First, Second = never, const By extends IterateeInput = never>(
  first: Operand<First>,
  second?: Operand<Second>,
  iteratee?: ListOrIteratee<First | Second, By>,
): First[];
export function intersectionBy<
  Lists extends readonly Operand[],
  const By extends IterateeInput = never,
>(...args: Operands<Lists, By>): ElementOf<Lists[0]>[];
export function intersectionBy(...args: IterateeInput[]): unknown[] {
  const [[first = [], ...others], keyOf] = operandsOf(args);
  const sets = others.map((list) => keysIn(list, keyOf));
  return distinct(first, keyOf, (key) => sets.every((set) => set.has(key)));
}

/**
 * Lists the first element for each value that is in any list.
 *
 * @example
 * unionBy(starred, watched, 'id');
 */
export function unionBy<First, Second = never, const By extends IterateeInput = never>(
  first: Operand<First>,
  second?: Operand<Second>,
  iteratee?: ListOrIteratee<First | Second, By>,
): (First | Second | MoreElements<By>)[];
export function unionBy<Lists extends readonly Operand[], const By extends IterateeInput = never>(
  ...args: Operands<Lists, By>
): (ElementOf<Lists[number]> | MoreElements<By>)[];
export function unionBy(...args: IterateeInput[]): unknown[] {
  const [lists, keyOf] = operandsOf(args);
  return distinct(lists.flat(), keyOf);
}

/**
 * Lists the first element for each value that is in exactly one list.
 *
 * @example
 * xorBy(before, after, 'id');
 */
export function xorBy<First, Second = never, const By extends IterateeInput = never>(
  first: Operand<First>,
  second?: Operand<Second>,
  iteratee?: ListOrIteratee<First | Second, By>,
): (First | Second | MoreElements<By>)[];
export function xorBy<Lists extends readonly Operand[], const By extends IterateeInput = never>(
  ...args: Operands<Lists, By>
): (ElementOf<Lists[number]> | MoreElements<By>)[];
export function xorBy(...args: IterateeInput[]): unknown[] {
  const [lists, keyOf] = operandsOf(args);
  // lodash leaves the iteratee out where there is nothing to compare the list with.
  if (args.filter(isOperand).length < 2) return distinct(lists.flat(), callbackOf(null));
  const counts = new Map<unknown, number>();
  for (const list of lists)
    for (const key of keysIn(list, keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return distinct(lists.flat(), keyOf, (key) => counts.get(key) === 1);
}

/** The lists, without holes, and the iteratee: the last argument, unless that is a list too. */
function operandsOf(args: IterateeInput[]): [lists: unknown[][], keyOf: IterateeFunction] {
  const by = args.at(-1);
  const lists = args.map((list) => (isOperand(list) ? [...list] : []));
  return isOperand(by) ? [lists, callbackOf(null)] : [lists.slice(0, -1), callbackOf(by)];
}

/** A string is a path here. */
function isOperand(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && isIterable(value);
}

function keysIn(elements: unknown[], keyOf: IterateeFunction): Set<unknown> {
  return new Set(elements.map((element) => keyOf(element)));
}
