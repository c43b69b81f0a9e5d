import type { Leaf } from './model';
import type { PathKind } from './paths';
import type { Result } from './results';

export interface Options {
  /** How a path of keys is passed where a bare array means something else. `$` is the array. */
  array?: string;
  /** The path may name new keys, so it has no typos. */
  open?: true;
  /** The path comes before anything tells the type of the data, so nothing can complete it. */
  early?: true;
  /** The path is a selector, which a wrapper takes as a `CheckedSelector`. */
  selector?: true;
  /** The path starts at `$rows`, not at the root. */
  intoRows?: true;
  /** The only kinds of path that can be written in this place. */
  only?: PathKind[];
}

/**
 * What the path must lead to, a call, and what the call gives. In the call, `$path` is the path,
 * `$root` the data, `$rows` an array of such data and `$value` a value that may be stored at the
 * path. The exports of the entry point are in scope, and those of `keytrail` are under `core`.
 */
export type Line = [leaf: Leaf, call: string, result: Result, options?: Options];

export interface Table {
  /** By export. More lines for one export have words after its name: `'get with a default'`. */
  calls: Record<string, Line>;
  /** The exports that take no path. */
  pathless: string[];
}

/** An array there is a list of paths. */
export const listed: Options = { array: '[$]' };
/** An array there is `[path, value]`. */
export const predicate: Options = { array: '[$, 1]' };
/** An array there is `[path, value]` too, but the call is after the value and not after a match. */
export const iteratee: Options = { array: 'core.property($)' };
export const open: Options = { open: true };
