import type { List } from '../../types/core/value/elements';
import { toArray, toSize } from './arguments';

/**
 * Splits a list into the elements before `index` and the rest. A negative index counts as 0.
 *
 * @example
 * splitAt([1, 2, 3], 1); // [[1], [2, 3]]
 */
export function splitAt<Element>(list: List<Element>, index: number): [Element[], Element[]] {
  const before = toArray(list);
  const after = before.splice(toSize(index));
  return [before, after];
}

/**
 * Takes the first element, and then one at every `step`. A step below 1 takes none.
 *
 * @example
 * takeSkipping([0, 1, 2, 3, 4], 2); // [0, 2, 4]
 */
export function takeSkipping<Element>(list: List<Element>, step: number): Element[] {
  const stride = toSize(step);
  return stride === 0 ? [] : toArray(list).filter((_, at) => at % stride === 0);
}
