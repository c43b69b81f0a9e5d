import type { PathInput } from '../../types/core/path/keys';
import { ownKeys } from '../core/value/container';
import { type Copies, copyErase, copyWrite } from '../core/write/copying';
import { guardedKeys, keysToDelete } from '../core/write/guard';
import { curry } from './curry';
import { changeField, fieldOf, isFound } from './field';

/**
 * Stores the value at `from` at `to` as well, unless it is `undefined`.
 *
 * @example
 * pipe(repo, copy('owner.login', 'author'));
 */
export const copy = /* @__PURE__ */ curry<'copy'>(
  (from: PathInput, to: PathInput, item: unknown) => {
    const value = fieldOf(item, from);
    return changeField(
      item,
      to,
      () => value,
      () => isFound(value),
    );
  },
);

/**
 * Deletes `from` and stores its value at `to`, which may be a function of `from`.
 *
 * @example
 * move('a.b', 'c', { a: { b: 1 } }); // { a: {}, c: 1 }
 */
export const move = /* @__PURE__ */ curry<'move'>(
  (from: PathInput, to: Destination, item: unknown) => relocate(item, [[from, to]]),
);

/**
 * Moves each of `paths` to the path that `renamer` makes of it.
 *
 * @example
 * pipe(row, moveAll(camelCase, ['created_at', 'closed_at']));
 */
export const moveAll = /* @__PURE__ */ curry<'moveAll'>(
  (renamer: Destination, paths: readonly PathInput[], item: unknown) =>
    relocate(
      item,
      Array.from(paths, (from) => [from, renamer]),
    ),
);

/**
 * Moves the path that each key of `renames` names to its value: a path, or a function of the key.
 *
 * @example
 * pipe(row, renameFields({ user_name: 'user.name', created_at: 'created' }));
 */
export const renameFields = /* @__PURE__ */ curry<'renameFields'>(
  (renames: Record<PropertyKey, Destination>, item: unknown) =>
    relocate(
      item,
      ownKeys(renames).map((from) => [from, renames[from]]),
    ),
);

type Destination = PathInput | ((from: PathInput) => PathInput);

/** All values leave before any arrives, so that two fields can swap. */
function relocate(item: unknown, moves: [from: PathInput, to: Destination][]): unknown {
  const copies: Copies = new Set();
  let result = item;
  const arrivals = moves.map(([from, to]) => {
    const keys = keysToDelete(from, item);
    result = copyErase(result, keys, from, false, copies);
    return { path: typeof to === 'function' ? to(from) : to, value: fieldOf(item, from, keys) };
  });
  for (const { path, value } of arrivals) {
    const keys = guardedKeys(path, result);
    if (isFound(value)) result = copyWrite(result, keys, value, path, copies);
  }
  return result;
}
