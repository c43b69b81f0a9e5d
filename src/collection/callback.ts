import type { IterateeInput } from '../../types/collection/iteratee';
import { readerOf } from '../core/read/bind-path';
import { isIn } from '../core/read/exists';
import { liveMatcherAt } from '../core/read/matcher';
import { isMatch } from '../core/value/compare';
import { childOf } from '../core/value/container';

export type IterateeFunction = (value: unknown, ...rest: unknown[]) => unknown;

/** The function that an iteratee stands for. A path in it is parsed here, once. */
export function callbackOf(by: IterateeInput): IterateeFunction {
  if (by == null) return (value) => value;
  // The public signatures have checked its parameters.
  if (typeof by === 'function') return by as IterateeFunction;
  if (typeof by !== 'object') return readerOf(by);
  return Array.isArray(by) ? liveMatcherAt(by[0], by[1]) : matcherOf(by);
}

/** The keys of a pattern are plain keys, never paths. */
function matcherOf(pattern: object): IterateeFunction {
  const entries = Object.entries(pattern);
  return (value) =>
    entries.every(
      ([key, wanted]) => value != null && isIn(value, key) && isMatch(childOf(value, key), wanted),
    );
}
