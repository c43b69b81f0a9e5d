import type {
  ElementReader,
  Iteratee,
  IterateeInput,
  Yield,
} from '../../types/collection/iteratee';
import type { IfUnknown } from '../../types/compiler/if-unknown';
import type { OrLater } from '../../types/core/read/bind-path';
import { snapshotOf } from '../core/read/matcher';
import { callbackOf } from './callback';

/**
 * Makes the function that a path, `[path, value]` or partial object stands for.
 *
 * @example
 * issues.filter(iteratee({ state: 'open' }));
 */
export function iteratee<T, const By extends IterateeInput = never>(
  by?: OrLater<T, By, Iteratee<T, By>>,
): IfUnknown<T, ElementReader<By>, (value: T) => Yield<T, By>, By>;
export function iteratee(by?: IterateeInput): unknown {
  return callbackOf(snapshotOf(by));
}
