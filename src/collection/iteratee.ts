import type {
  ElementReader,
  Iteratee,
  IterateeInput,
  Yield,
} from '../../types/collection/iteratee';
import type { Uninferred } from '../../types/generic';
import { snapshotOf } from '../core/matcher';
import { callbackOf } from './callback';

/**
 * Makes the function that a path, `[path, value]` or partial object stands for.
 *
 * @example
 * issues.filter(iteratee({ state: 'open' }));
 */
export function iteratee<T, const By extends IterateeInput = never>(
  by?: unknown extends T ? By | Iteratee<T, By> : Iteratee<T, By>,
): unknown extends T ? ElementReader<By> : (value: T) => Uninferred<Yield<T, By>>;
export function iteratee(by?: IterateeInput): unknown {
  return callbackOf(snapshotOf(by));
}
