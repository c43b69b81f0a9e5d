import type { AnyLiteral } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { AnyPath, CheckedPath } from '../../types/core/read/checked-path';
import type { Assoc } from '../../types/core/write/assoc';
import type { Seed } from '../../types/core/write/build';
import type { CopyValue, NewCopyValue } from '../../types/core/write/new-value';
import type { Rewritten } from '../../types/core/write/rewritten';
import type { CopyUpdater } from '../../types/core/write/update';
import { checkFunction } from '../core/path/arguments';
import { copyWrite } from '../core/write/copying';
import { guardedKeys, readData } from '../core/write/guard';

/**
 * Returns a copy with `value` at the path. The input is not changed, and all that is off the path
 * is shared.
 *
 * This is the one for React state. To change the object in place, import `set` from `keytrail`.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @param value Must fit the type at the path.
 * @throws A `PathError`: `UNSAFE_PATH` if the path leads to a prototype, `INVALID_VALUE` if it goes
 * through what cannot be copied, such as a `Map` or a `URL`.
 * @example
 * set({ view: { zoom: 1 } }, 'view.zoom', 2); // { view: { zoom: 2 } }
 */
export function set<T, const P extends PathInput, Value = unknown, Call = unknown>(
  object: T,
  path: CheckedPath<T, P>,
  value: Seed<Value, NewCopyValue<T, P>>,
): Rewritten<T, P, Value, Call>;
export function set(object: unknown, path: PathInput, value: unknown): unknown {
  return copyWrite(object, guardedKeys(path, object), value, path);
}

/**
 * Returns a copy with the result of `updater` at the path. The input is not changed.
 *
 * This is the one for React state. To change the object in place, import `update` from `keytrail`.
 *
 * @param path A string such as `'rows[0].id'`, or an array of keys. One of type `string` is not
 * checked.
 * @param updater Gets the current value, or `undefined` if there is none, and returns the new one.
 * @throws A `PathError`: `UNSAFE_PATH` if the path leads to a prototype, `INVALID_VALUE` if it goes
 * through what cannot be copied, such as a `Map` or a `URL`.
 * @example
 * update({ view: { zoom: 1 } }, 'view.zoom', (zoom) => zoom * 2); // { view: { zoom: 2 } }
 */
export function update<T, const P extends PathInput, Call = unknown>(
  object: T,
  path: CheckedPath<T, P>,
  updater: CopyUpdater<T, P>,
): Rewritten<T, P, CopyValue<T, P>, Call>;
export function update(
  object: unknown,
  path: PathInput,
  updater: (current: unknown) => unknown,
): unknown {
  const keys = guardedKeys(path, object);
  checkFunction(updater, 'updater', path);
  return copyWrite(object, keys, updater(readData(object, keys, path)), path);
}

/**
 * Like `set`, but may add a path or change its type, and returns the new type.
 *
 * @example
 * assoc({ id: 1 }, 'owner.name', 'Ada'); // { id: number; owner: { name: string } }
 */
export function assoc<T, const P extends PathInput, Value extends AnyLiteral>(
  object: T,
  path: AnyPath<T, P>,
  value: Value,
): Assoc<T, P, Value>;
export function assoc(object: unknown, path: PathInput, value: unknown): unknown {
  return set(object, path, value);
}
