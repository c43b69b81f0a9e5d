import type { PathInput } from '../../types/core/path/keys';
import { PathError } from '../core/path/path-error';
import type { Notice } from './watchers';

/** The most changes that listeners may make in answer to one, before they count as a loop. */
const MAX_FOLLOWING = 100_000;

/** Calls listeners in the order of the changes, also when a listener makes one. */
export function createCourier() {
  /** The notices of each change since delivery began. */
  let queue: Notice[][] | undefined;

  return {
    /** Refuses a change that would keep listeners answering each other for ever. */
    checkRoom(path: PathInput): void {
      if (queue && queue.length > MAX_FOLLOWING) {
        throw new PathError(
          'CYCLE',
          path,
          'Listeners made 100,000 changes in a row. Have them stop once the value is right',
        );
      }
    },

    /** Calls every listener, and then throws what they threw. From a listener, it only queues. */
    deliver(notices: Notice[]): void {
      if (queue) {
        queue.push(notices);
        return;
      }
      const errors: unknown[] = [];
      queue = [notices];
      for (const change of queue) {
        for (const { watcher, next, previous } of change) {
          const { listener } = watcher;
          try {
            listener?.(next, previous);
          } catch (error) {
            errors.push(error);
          }
        }
      }
      queue = undefined;
      if (errors.length > 1) throw new AggregateError(errors, `${errors.length} listeners threw`);
      if (errors.length === 1) throw errors[0];
    },
  };
}
