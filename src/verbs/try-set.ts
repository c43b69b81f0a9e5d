import type { Once } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { TrySetOptions, TrySetPath, TrySetValue } from '../../types/verbs/try-set';
import { checkLength, MAX_CHARACTERS } from '../core/path/limits';
import { PathError } from '../core/path/path-error';
import { isContainer } from '../core/value/container';
import { deepCopy } from '../core/value/copy';
import { isPlainData } from '../core/value/kind';
import { dataOf, owns } from '../core/value/ownership';
import { claimAt } from '../core/write/claim';
import {
  type Confirmed,
  NotStored,
  transactConfirmed,
  writeConfirmed,
} from '../core/write/confirm';
import { checkStep, guardedKeys } from '../core/write/guard';
import { mergeInto, takesMerge } from '../core/write/merge';

/**
 * Writes in place only if the parents exist, or `options` allow making them. Returns whether it wrote.
 *
 * @param options `create` makes missing parents, `overwrite` also replaces a primitive on the path,
 * `merge` merges the value deeply, and `separator` splits the path at other text.
 * @throws A `PathError`: `UNSAFE_PATH` if the path leads to a prototype, `INVALID_VALUE` if the
 * object is frozen, `INDEX_TOO_LARGE` for an index far past the end of an array.
 * @example
 * trySet(config, 'db/port', 5432, { separator: '/', create: true }); // true
 */
export function trySet<
  T,
  const P extends PathInput,
  const Separator extends string | undefined = undefined,
  const Merge extends boolean | undefined = undefined,
>(
  object: T,
  path: TrySetPath<T, P, NoInfer<Separator>>,
  value: Once<P, TrySetValue<T, P, Separator, Merge>>,
  options?: TrySetOptions<Separator, Merge>,
): boolean;
export function trySet(
  object: unknown,
  path: PathInput,
  value: unknown,
  options: TrySetOptions = {},
): boolean {
  const { separator, create, overwrite, merge } = options;
  const keys = guardedKeys(separator === undefined ? path : split(path, separator), object);
  const keepAs =
    typeof overwrite === 'string' && overwrite !== '' ? guardedKeys([overwrite])[0] : undefined;
  if (!isContainer(object) || keys.length === 0) return false;

  let found: unknown = object;
  let isOwn = true;
  for (const key of keys) {
    checkStep(found, key, path);
    if (isContainer(found)) {
      isOwn &&= owns(found, key);
      found = dataOf(found, key);
    } else if (overwrite || (create && found === undefined)) found = undefined;
    else return false;
  }

  return isKept((transaction) => {
    let stored = value;
    if (merge && isPlainData(value) && takesMerge(found, value)) {
      const target = isOwn ? claimAt(object, keys, path, transaction) : deepCopy(found, path);
      mergeInto(target, value, path, transaction, { isCopy: !isOwn });
      if (isOwn) return;
      stored = target;
    }
    let depth = 0;
    writeConfirmed(object, keys, stored, path, transaction, (old) => {
      depth++;
      if (keepAs === undefined || old === undefined || isContainer(old)) return undefined;
      if (String(keys[depth]) === keepAs) {
        throw new PathError(
          'INVALID_VALUE',
          path,
          'The write would replace the value that it is to keep. Keep it at another key',
        );
      }
      return { [keepAs]: old };
    });
  });
}

/** Runs a change, and tells whether the data kept it. If not, all of it is undone. */
function isKept(change: (transaction: Confirmed) => void): boolean {
  try {
    transactConfirmed(change);
    return true;
  } catch (error) {
    if (error instanceof NotStored) return false;
    throw error;
  }
}

function split(path: PathInput, separator: string): PathInput {
  if (typeof separator !== 'string' || separator === '') {
    throw new PathError(
      'INVALID_VALUE',
      path,
      'The separator must be a string of at least one character',
    );
  }
  if (typeof path !== 'string') return path;
  checkLength(path, path.length, MAX_CHARACTERS);
  return path.split(separator);
}
