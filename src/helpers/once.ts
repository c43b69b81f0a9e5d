import { checkCallable } from './arguments';

/**
 * Makes a function that runs `run` the first time, and gives that result ever after.
 *
 * @example
 * const connection = once(() => connect(url));
 */
export function once<Args extends unknown[], Result, This = unknown>(
  run: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  checkCallable(run, 'once');
  let waiting: typeof run | undefined = run;
  let result: Result;
  return function (...args) {
    const first = waiting;
    // Dropped before the call, so that it runs once even if it throws or calls itself.
    waiting = undefined;
    if (first) result = first.apply(this, args);
    return result;
  };
}
