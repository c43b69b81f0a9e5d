import type { GivenArguments, OpenArguments, Placeholder } from '../../types/helpers/partial';
import { checkCallable } from './arguments';

/**
 * Leaves an argument of `partial` open.
 *
 * @example
 * const half = partial(divide, placeholder, 2);
 */
// Registered, so that the ESM and CommonJS builds agree. The cast adds a mark that exists only in the types.
export const placeholder = /* @__PURE__ */ Symbol.for('keytrail.placeholder') as Placeholder;

/**
 * Fixes the first arguments of a function. Later ones fill each `placeholder`, and then follow.
 *
 * @example
 * partial(divide, placeholder, 2)(10); // 5
 */
export function partial<
  Args extends unknown[],
  Result,
  Given extends unknown[] = never,
  This = unknown,
>(
  run: (this: This, ...args: Args) => Result,
  ...given: GivenArguments<Args, Given>
): (this: This, ...args: OpenArguments<Args, Given>) => Result;
export function partial(run: (...args: unknown[]) => unknown, ...given: unknown[]): unknown {
  checkCallable(run, 'partial');
  return function (this: unknown, ...later: unknown[]) {
    const args = given.map((argument) => (argument === placeholder ? later.shift() : argument));
    args.push(...later);
    return new.target ? Reflect.construct(run, args) : run.apply(this, args);
  };
}
