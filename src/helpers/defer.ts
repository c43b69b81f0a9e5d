import type { TimerId } from '../../types/helpers/functions';
import { checkCallable } from './arguments';
import { startTimer } from './timers';

/**
 * Calls `run` with `args` after the current task. Returns the timer, for `clearTimeout`.
 *
 * @example
 * defer(console.log, 'later');
 */
export function defer<Args extends unknown[]>(
  run: (...args: Args) => unknown,
  ...args: NoInfer<Args>
): TimerId {
  checkCallable(run, 'defer');
  return startTimer(() => run(...args), 1);
}

/**
 * Makes a function that defers each of its calls.
 *
 * @example
 * button.addEventListener('click', deferred(save));
 */
export function deferred<Args extends unknown[], This = unknown>(
  run: (this: This, ...args: Args) => unknown,
): (this: This, ...args: Args) => TimerId {
  checkCallable(run, 'deferred');
  return function (...args) {
    return defer(() => run.apply(this, args));
  };
}
