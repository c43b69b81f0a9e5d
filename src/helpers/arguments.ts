import type { List } from '../../types/core/value/elements';
import { describe } from '../core/path/format';
import { listOf } from '../core/value/elements';

const LONGEST_ARRAY = 2 ** 32 - 1;

/** Refuses a callback that is none at once, and not when it is first called. As lodash, by a `TypeError`. */
export function checkCallable(value: unknown, helper: string): void {
  if (typeof value !== 'function') {
    throw new TypeError(`Cannot call ${describe(value)}. Pass a function to ${helper}`);
  }
}

/** A size as a whole number or `Infinity`. What is negative or not a number is 0. */
export function toSize(size: number): number {
  return Math.max(Math.trunc(size) || 0, 0);
}

/** `toSize` for the length of an array that is to be filled. */
export function toLength(size: number, helper: string): number {
  const length = toSize(size);
  if (length > LONGEST_ARRAY) {
    throw new RangeError(`Cannot build an array this long. Pass a smaller size to ${helper}`);
  }
  return length;
}

/** Whether three arguments are what `map` gives its callback, so that only the first is meant. */
export function isMapCall(element: unknown, index: unknown, list: unknown): boolean {
  return Array.isArray(list) && typeof index === 'number' && Object.is(list[index], element);
}

/** The elements of a list in a new array, with `undefined` for each hole. */
export function toArray<Element>(list: List<Element>): Element[] {
  // `listOf` gives the list's own elements, but does not carry their type.
  return [...listOf(list)] as Element[];
}
