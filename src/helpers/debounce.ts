import type {
  Debounced,
  DebounceOptions,
  ThrottleOptions,
  TimerId,
} from '../../types/helpers/functions';
import { checkCallable } from './arguments';
import { startTimer, stopTimer } from './timers';

/**
 * Makes a function that runs `run` once its calls have paused for `wait` milliseconds, with the
 * last arguments.
 *
 * @example
 * input.addEventListener('input', debounce(search, 200));
 */
export function debounce<Args extends unknown[], Result, This = unknown>(
  run: (this: This, ...args: Args) => Result,
  wait = 0,
  options?: DebounceOptions,
): Debounced<Args, Result, This> {
  checkCallable(run, 'debounce');
  const { leading = false, trailing, maxWait } = { trailing: true, ...options };
  const pause = Number(wait) || 0;
  const isLimited = 'maxWait' in Object(options);
  const limit = isLimited ? Math.max(Number(maxWait) || 0, pause) : Number.POSITIVE_INFINITY;

  let pending: (() => Result) | undefined;
  let result: Result | undefined;
  let timer: TimerId | undefined;
  let calledAt: number | undefined;
  /** When `run` last ran, or the burst of calls began. `limit` counts from here. */
  let ranAt = 0;

  /** Nothing is left to wait before the first call, or if the clock was set back. */
  function timeLeft(now: number): number {
    if (calledAt === undefined || now < calledAt) return 0;
    return Math.min(calledAt + pause, ranAt + limit) - now;
  }

  function runPending(now: number): void {
    const call = pending;
    if (!call) return;
    pending = undefined;
    ranAt = now;
    result = call();
  }

  function endBurst(now: number): void {
    timer = undefined;
    if (trailing) runPending(now);
    else pending = undefined;
  }

  // A call does not move the timer, which is faster: the timer sets itself again if it is early.
  function wake(): void {
    const now = Date.now();
    const left = timeLeft(now);
    if (left > 0) timer = startTimer(wake, left);
    else endBurst(now);
  }

  function debounced(this: This, ...args: Args): Result | undefined {
    const now = Date.now();
    const isDue = timeLeft(now) <= 0;
    pending = () => run.apply(this, args);
    calledAt = now;
    if (timer === undefined) {
      timer = startTimer(wake, pause);
      if (isDue) ranAt = now;
      if (isDue && leading) runPending(now);
    } else if (isDue && isLimited) {
      // The calls have kept the timer from firing, as in a busy loop.
      stopTimer(timer);
      timer = startTimer(wake, pause);
      runPending(now);
    }
    return result;
  }

  debounced.cancel = (): void => {
    if (timer !== undefined) stopTimer(timer);
    pending = timer = calledAt = undefined;
  };
  debounced.flush = (): Result | undefined => {
    if (timer !== undefined) endBurst(Date.now());
    return result;
  };
  return debounced;
}

/**
 * Makes a function that runs `run` at once, and then at intervals of `wait` milliseconds while
 * calls keep coming.
 *
 * @example
 * addEventListener('scroll', throttle(redraw, 100));
 */
export function throttle<Args extends unknown[], Result, This = unknown>(
  run: (this: This, ...args: Args) => Result,
  wait = 0,
  options?: ThrottleOptions,
): Debounced<Args, Result, This> {
  checkCallable(run, 'throttle');
  return debounce(run, wait, { leading: true, ...options, maxWait: wait });
}
