import type { TimerId } from '../../types/helpers/functions';

// Every host has these, but they are not part of the language, whose library is all that we load.
declare function setTimeout(run: () => void, delay: number): TimerId;
declare function clearTimeout(timer: TimerId): void;

/** A host runs a timer with a longer delay at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function startTimer(run: () => void, delay: number): TimerId {
  return setTimeout(run, Math.min(Math.max(delay, 0), LONGEST_DELAY));
}

export function stopTimer(timer: TimerId): void {
  clearTimeout(timer);
}
