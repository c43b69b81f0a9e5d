import type { IterateeInput } from '../../types/collection/iteratee';
import type { Collection } from '../../types/core/value/elements';
import { isIterable } from '../core/value/elements';
import { callbackOf } from './callback';
import { type ElementResults, scan } from './scan';

/** The first position from `start` on, going by `step`, whose result is truthy or falsy as `wanted`. Else -1. */
export function seek(
  [elements, resultAt]: ElementResults,
  wanted: boolean,
  start = 0,
  step = 1,
): number {
  for (let at = start, { length } = elements; at >= 0 && at < length; at += step)
    if (!!resultAt(at) === wanted) return at;
  return -1;
}

/** `seek` from the last element back. */
export function seekLast(walk: ElementResults, wanted: boolean): number {
  return seek(walk, wanted, walk[0].length - 1, -1);
}

/** The elements whose result is truthy or falsy as `wanted`. */
export function sift([elements, resultAt]: ElementResults, wanted: boolean): unknown[] {
  const kept = [];
  for (let at = 0, { length } = elements; at < length; at++) {
    const element = elements[at];
    if (!!resultAt(at) === wanted) kept.push(element);
  }
  return kept;
}

/**
 * The first element from `start` on whose result is truthy or falsy as `wanted`, with its position, or
 * else -1. An iterator is read no further than that, so it may be endless.
 */
export function seekFirst(
  collection: Collection,
  by: IterateeInput,
  wanted: boolean,
  start = 0,
): [at: number, element?: unknown] {
  if (start >= 0 && isStream(collection)) {
    const callback = callbackOf(by);
    let at = 0;
    for (const element of collection) {
      if (at >= start && !!callback(element, at, collection) === wanted) return [at, element];
      at++;
    }
    return [-1];
  }
  const walk = scan(collection, by);
  const [elements] = walk;
  const at = seek(walk, wanted, start < 0 ? Math.max(elements.length + start, 0) : start);
  return at < 0 ? [-1] : [at, elements[at]];
}

/** Whether a list has no known end. One that has is read first, so that a callback cannot prolong it. */
export function isStream(list: unknown): list is Iterable<unknown> {
  return isIterable(list) && !('length' in Object(list) || 'size' in Object(list));
}
