import { checkCallable } from './arguments';

/**
 * Applies `next` to `seed` and then to each result, and lists the results until one fails `check`.
 *
 * @example
 * iterateUntil((n) => n - 1, (n) => n > 0, 4); // [3, 2, 1]
 */
export function iterateUntil<Value, Result, Passed extends Value & Result>(
  next: (value: Value) => Result,
  check: (result: Result) => result is Passed,
  seed: Value,
): Passed[];
export function iterateUntil<Value>(
  next: (value: Value) => Value,
  check: (result: Value) => unknown,
  seed: Value,
): Value[];
export function iterateUntil(
  next: (value: unknown) => unknown,
  check: (result: unknown) => unknown,
  seed: unknown,
): unknown[] {
  checkCallable(next, 'iterateUntil');
  checkCallable(check, 'iterateUntil');
  const results: unknown[] = [];
  for (let result = next(seed); check(result); result = next(result)) results.push(result);
  return results;
}
