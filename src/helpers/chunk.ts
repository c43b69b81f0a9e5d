import type { List } from '../../types/core/value/elements';
import type { Padding } from '../../types/helpers/lists';

import { isMapCall, toArray, toLength, toSize } from './arguments';

/**
 * Splits a list into arrays of `size` elements. The last may be shorter.
 *
 * @example
 * chunk([1, 2, 3, 4, 5], 2); // [[1, 2], [3, 4], [5]]
 */
export function chunk<Element>(list: List<Element>, size?: number): Element[][];
export function chunk(list: List, size = 1, source?: unknown): unknown[][] {
  return chunkAll(list, isMapCall(list, size, source) ? 1 : size);
}

/**
 * Like `chunk`, but starts an array at every `step` elements, so that they may overlap or leave gaps.
 *
 * @example
 * chunkAll([1, 2, 3, 4, 5], 2, 3); // [[1, 2], [4, 5]]
 */
export function chunkAll<Element>(list: List<Element>, size: number, step = size): Element[][] {
  const elements = toArray(list);
  const width = toSize(size);
  const stride = toSize(step);
  if (width === 0 || stride === 0) return [];
  const chunks: Element[][] = [];
  for (let at = 0; at < elements.length; at += stride) chunks.push(elements.slice(at, at + width));
  return chunks;
}

/**
 * Like `chunk`, but drops a short last array, or fills it up with `pad`: a value to repeat, or an
 * array to draw from.
 *
 * @example
 * chunkExact([1, 2, 3], 2); // [[1, 2]]
 * chunkExact([1, 2, 3], 2, 0); // [[1, 2], [3, 0]]
 */
export function chunkExact<Element, Pad = never>(
  list: List<Element>,
  size: number,
  pad?: Pad,
): (Element | Padding<Pad>)[][];
export function chunkExact(list: List, size: number, pad?: unknown): unknown[][] {
  const chunks = chunkAll(list, size);
  const last = chunks.at(-1);
  if (!last || last.length === toSize(size)) return chunks;
  if (pad === undefined) return chunks.slice(0, -1);
  const lacking = Array.isArray(pad)
    ? pad.slice(0, toSize(size) - last.length)
    : Array(toLength(size, 'chunkExact') - last.length).fill(pad);
  chunks[chunks.length - 1] = [...last, ...lacking];
  return chunks;
}
