import type { PathInput } from '../../types/core/path/keys';
import type { PathWith } from '../../types/core/read/checked-path';
import type { NewValue } from '../../types/core/write/new-value';
import type { Writable } from '../../types/core/write/permitted';
import type { Updater } from '../../types/core/write/update';
import { checkFunction } from '../core/path/arguments';
import { toPublicKey } from '../core/path/keys';
import type { Keys } from '../core/path/parse';
import { PathError } from '../core/path/path-error';
import { kindOf } from '../core/value/kind';
import { guardedKeys, readData } from '../core/write/guard';
import { transact } from '../core/write/transact';
import { write } from '../core/write/write';

/** Gives the container to use at `key` of `parent`, or `undefined` for the usual one. */
export type Customizer = (found: unknown, key: string | symbol, parent: object) => unknown;

/**
 * Like `set`, but `customizer` may choose each parent on the path.
 *
 * @param customizer Gets `(found, key, parent)` for each parent on the path, and returns the
 * container to use, or `undefined` for the usual one.
 * @throws A `PathError`: `UNSAFE_PATH` if the path leads to a prototype, `INVALID_VALUE` if the
 * object is frozen, `INDEX_TOO_LARGE` for an index far past the end of an array.
 * @example
 * setWith({}, 'byId[7].name', 'Ada', Object); // { byId: { 7: { name: 'Ada' } } }
 */
export function setWith<T, const P extends PathInput>(
  object: T,
  path: PathWith<T, P, Writable<T, P>>,
  value: NewValue<T, P>,
  customizer?: Customizer,
): T;
export function setWith(
  object: unknown,
  path: PathInput,
  value: unknown,
  customizer?: Customizer,
): unknown {
  writeWith(object, guardedKeys(path, object), value, path, customizer);
  return object;
}

/**
 * Like `update`, but `customizer` may choose each parent on the path.
 *
 * @param updater Gets the current value, or `undefined` if there is none, and returns the new one.
 * @param customizer Gets `(found, key, parent)` for each parent on the path, and returns the
 * container to use, or `undefined` for the usual one.
 * @throws A `PathError`: `UNSAFE_PATH` if the path leads to a prototype, `INVALID_VALUE` if the
 * object is frozen, `INDEX_TOO_LARGE` for an index far past the end of an array.
 * @example
 * updateWith({}, 'seen[7]', () => true, Object); // { seen: { 7: true } }
 */
export function updateWith<T, const P extends PathInput>(
  object: T,
  path: PathWith<T, P, Writable<T, P>>,
  updater: Updater<T, P>,
  customizer?: Customizer,
): T;
export function updateWith(
  object: unknown,
  path: PathInput,
  updater: (current: unknown) => unknown,
  customizer?: Customizer,
): unknown {
  const keys = guardedKeys(path, object);
  checkFunction(updater, 'updater', path);
  writeWith(object, keys, updater(readData(object, keys, path)), path, customizer);
  return object;
}

function writeWith(
  object: unknown,
  keys: Keys,
  value: unknown,
  path: PathInput,
  customizer?: Customizer,
): void {
  let depth = 0;
  // A customizer may return containers that are in use, so more than one assignment may need undoing.
  transact(({ put }) =>
    write(object, keys, value, path, put, (found, key, parent) => {
      depth++;
      if (typeof customizer !== 'function') return undefined;
      const chosen = customizer(found, toPublicKey(key), parent);
      if (
        typeof found === 'string' &&
        kindOf(chosen) === 'String' &&
        Object.hasOwn(Object(chosen), keys[depth])
      ) {
        throw new PathError(
          'INVALID_VALUE',
          path,
          'The customizer boxed the string in the way, whose characters cannot change. Have it return {} for a string',
        );
      }
      return chosen;
    }),
  );
}
