import type { Invoked, Method, MethodArguments } from '../../types/collection/invoke-map';
import type { PathInput } from '../../types/core/path/keys';
import type { Collection, ElementOf } from '../../types/core/value/elements';
import type { AnyFunction } from '../../types/core/value/kind';
import { keysAt, keysOf } from '../core/path/keys';
import { call } from '../core/read/call';
import { map } from './map';

/**
 * Calls the method at a path of each element, or a function with each element as `this`.
 * Never pass it a path from untrusted input.
 *
 * @example
 * invokeMap(repos, 'topics.join', ', '); // string[]
 */
export function invokeMap<
  Items extends Collection,
  const P extends PathInput | AnyFunction = never,
>(
  collection: Items,
  path: Method<ElementOf<Items>, P>,
  ...args: MethodArguments<ElementOf<Items>, P>
): Invoked<ElementOf<Items>, P>[];
export function invokeMap(
  collection: Collection,
  path: PathInput | AnyFunction,
  ...args: unknown[]
): unknown[] {
  if (typeof path === 'function')
    return map(collection, (element) => Reflect.apply(path, element, args));
  const keys = keysOf(path);
  return map(collection, (element) =>
    call(element, path, args, typeof path === 'string' ? keysAt(element, path, keys) : keys),
  );
}
