import type { Dispatched } from '../../types/helpers/functions';
import { checkCallable } from './arguments';

/**
 * Makes a function that tries each handler in turn, until one gives neither `null` nor `undefined`.
 * The first handler declares the parameters.
 *
 * @example
 * const label = dispatcher((user: User) => user.nickname, (user) => user.name);
 */
export function dispatcher<
  Args extends unknown[],
  First,
  Others extends ((...args: NoInfer<Args>) => unknown)[],
>(first: (...args: Args) => First, ...others: Others): (...args: Args) => Dispatched<First, Others>;
export function dispatcher(...handlers: ((...args: unknown[]) => unknown)[]): unknown {
  for (const handler of handlers) checkCallable(handler, 'dispatcher');
  return (...args: unknown[]) => {
    let result: unknown;
    for (const handler of handlers) {
      result = handler(...args);
      if (result != null) break;
    }
    return result;
  };
}
