import type { PathInput } from '../../types/core/path/keys';
import type { KeyResult } from '../../types/core/read/callback';
import type { Defined } from '../../types/core/value/defined';
import type { List } from '../../types/core/value/elements';
import type { FunctionOrPath, KeySource } from '../../types/helpers/key-reader';
import { toArray } from './arguments';
import { keyReader } from './key-reader';

/**
 * Lists what a callback or a path gives for each element, without `null` and `undefined`.
 * The callback gets the index first.
 *
 * @example
 * keepIndexed(['a', 'b', 'c'], (index, letter) => (index > 0 ? letter : null)); // ['b', 'c']
 * keepIndexed(users, 'address.city'); // string[]
 */
export function keepIndexed<Element, const By extends KeySource = never>(
  list: List<Element>,
  by: FunctionOrPath<[index: number, element: Element], Element, By>,
): NonNullable<Defined<KeyResult<Element, By>>>[];
export function keepIndexed(
  list: List,
  by: PathInput | ((index: number, element: unknown) => unknown),
): unknown[] {
  const results = toArray(list).map(
    typeof by === 'function' ? (element, at) => by(at, element) : keyReader(by, 'keepIndexed'),
  );
  return results.filter((result) => result != null);
}
