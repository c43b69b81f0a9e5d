import type { PathInput } from '../../types/core/path/keys';
import type { PathWith } from '../../types/core/read/checked-path';
import type { Defined } from '../../types/core/value/defined';
import type { NewDefault } from '../../types/core/write/new-value';
import type { Writable } from '../../types/core/write/permitted';
import type { CurrentValue } from '../../types/core/write/update';
import { PathError } from '../core/path/path-error';
import { isContainer } from '../core/value/container';
import { dataOf, owns } from '../core/value/ownership';
import { transactConfirmed, writeConfirmed } from '../core/write/confirm';
import { checkStep, guardedKeys, readData } from '../core/write/guard';

/**
 * Returns the value at a path, after storing `value` there if the path reads `undefined`.
 *
 * @param value Stored in place, with any missing parents, if the path reads `undefined`.
 * @throws A `PathError` as `set` does, and `INVALID_VALUE` if the root is not an object, the path
 * is empty, or the object ignores the write.
 * @example
 * getOrSetDefault(index, 'byTag.news', []).push(article);
 */
export function getOrSetDefault<T, const P extends PathInput>(
  object: T,
  path: PathWith<T, P, Writable<T, P>>,
  value: NewDefault<T, P>,
): Defined<CurrentValue<T, P>>;
export function getOrSetDefault(object: unknown, path: PathInput, value: unknown): unknown {
  const keys = guardedKeys(path, object);
  if (!isContainer(object) || keys.length === 0) {
    throw new PathError(
      'INVALID_VALUE',
      path,
      'There is nowhere to store a default. Pass an object and at least one key',
    );
  }
  // The write starts at the deepest parent that the read found to be the data's own.
  const owned = [object];
  let node: unknown = object;
  for (const [depth, key] of keys.entries()) {
    checkStep(node, key, path);
    node = dataOf(node, key);
    if (depth === owned.length - 1 && isContainer(node) && owns(owned[depth], key))
      owned.push(node);
  }
  if (node !== undefined) return node;
  const startDepth = owned.length - 1;
  const [start, rest] = [owned[startDepth], keys.slice(startDepth)];
  transactConfirmed((transaction) => {
    for (let depth = 0; depth < startDepth; depth++)
      transaction.enter(owned[depth], keys[depth], owned[depth + 1], path);
    writeConfirmed(start, rest, value, path, transaction);
  });
  // A store holds a copy or a proxy of what it was given, and sees only changes to that.
  const stored = readData(start, rest, path);
  return stored === undefined ? value : stored;
}
