import type { PathInput } from '../../types/core/path/keys';
import type { KeyResult } from '../../types/core/read/callback';
import type { MemoCache, Memoized } from '../../types/helpers/functions';
import type { FunctionOrPath, KeySource } from '../../types/helpers/key-reader';
import { checkCallable } from './arguments';
import { keyReader } from './key-reader';

/**
 * Remembers each result under a key: the first argument, the value at a path in it, or what a
 * function makes of all the arguments.
 *
 * @example
 * const profileFor = memoize((request: Request) => load(request), 'user.id');
 */
export function memoize<
  Args extends unknown[],
  Result,
  const By extends KeySource = never,
  This = unknown,
>(
  run: (this: This, ...args: Args) => Result,
  key?: FunctionOrPath<Args, Args[0], By>,
): Memoized<Args, Result, KeyResult<Args[0], By>, This>;
export function memoize(
  run: (...args: unknown[]) => unknown,
  key?: PathInput | ((...args: unknown[]) => unknown),
): unknown {
  checkCallable(run, 'memoize');
  const resolver = key == null || typeof key === 'function' ? key : keyReader(key, 'memoize');
  const cache: MemoCache<unknown, unknown> = new Map();

  function memoized(this: unknown, ...args: unknown[]): unknown {
    const found = resolver ? Reflect.apply(resolver, this, args) : args[0];
    // Read on each call, since a user may replace it.
    const { cache } = memoized;
    if (cache.has(found)) return cache.get(found);
    const result = run.apply(this, args);
    cache.set(found, result);
    return result;
  }
  memoized.cache = cache;
  return memoized;
}
