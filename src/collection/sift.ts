import type { Scan } from './elements';

/** The first position from `start` on, going by `step`, whose result is truthy or falsy as `wanted`. Else -1. */
export function seek([elements, resultAt]: Scan, wanted: boolean, start = 0, step = 1): number {
  for (let at = start, { length } = elements; at >= 0 && at < length; at += step)
    if (!!resultAt(at) === wanted) return at;
  return -1;
}

/** `seek` from the last element back. */
export function seekLast(walk: Scan, wanted: boolean): number {
  return seek(walk, wanted, walk[0].length - 1, -1);
}

/** The elements whose result is truthy or falsy as `wanted`. */
export function sift([elements, resultAt]: Scan, wanted: boolean): unknown[] {
  const kept = [];
  for (let at = 0, { length } = elements; at < length; at++) {
    const element = elements[at];
    if (!!resultAt(at) === wanted) kept.push(element);
  }
  return kept;
}
