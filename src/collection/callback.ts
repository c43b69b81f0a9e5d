import type { IterateeInput } from '../../types/collection/iteratee';
import { readerOf } from '../core/read/bind-path';
import { isIn } from '../core/read/exists';
import { liveMatcherAt } from '../core/read/matcher';
import { childOf } from '../core/read/read';
import { isMatch } from '../core/value/compare';

export type Callback = (value: unknown, ...rest: unknown[]) => unknown;

/** The function that an iteratee stands for. A path in it is parsed here, once. */
export function callbackOf(by: IterateeInput): Callback {
  if (by == null) return (value) => value;
  // The public signatures have checked its parameters.
  if (typeof by === 'function') return by as Callback;
  if (typeof by !== 'object') return readerOf(by);
  return Array.isArray(by) ? liveMatcherAt(by[0], by[1]) : matcherOf(by);
}

/** The keys of a pattern are plain keys, never paths. */
function matcherOf(pattern: object): Callback {
  const entries = Object.entries(pattern);
  return (value) =>
    entries.every(
      ([key, wanted]) => value != null && isIn(value, key) && isMatch(childOf(value, key), wanted),
    );
}
