import type { PathInput } from '../../types/core/path/keys';
import type { AsGiven } from '../../types/core/read/checked-list';
import type { Zipped } from '../../types/core/write/assoc';
import { guardedKeys } from '../core/write/guard';
import { transact } from '../core/write/transact';
import { write } from '../core/write/write';

/**
 * Builds an object from a list of paths and a list of their values.
 *
 * @param values The value for each path, in the same order.
 * @throws A `PathError` as `set` does.
 * @example
 * zipObjectDeep(['a.b', 'c[0]'], [1, 'x']); // { a: { b: 1 }, c: ['x'] }
 */
export function zipObjectDeep<
  const Paths extends readonly PathInput[] = [],
  Values extends readonly unknown[] | [] = [],
>(paths?: Paths, values?: Values): Zipped<AsGiven<Paths>, Values>;
export function zipObjectDeep(paths?: readonly PathInput[], values?: readonly unknown[]): unknown {
  const built = {};
  // A later path may lead into an earlier value, which is the caller's.
  transact(({ put }) => {
    for (const [at, path] of Array.from(paths ?? []).entries())
      write(built, guardedKeys(path, built), values?.[at], path, put);
  });
  return built;
}
