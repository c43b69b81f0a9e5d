import type { IfUnknown } from '../../types/compiler/if-unknown';
import type { Exact } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { LaterPath, MethodCaller, PathCaller } from '../../types/core/read/bind-path';
import type { Arguments, CallableAt, Returned } from '../../types/core/read/call';
import type { PathWith } from '../../types/core/read/checked-path';
import type { ValueAt } from '../../types/core/read/get';
import { call } from '../core/read/call';

/**
 * Calls the method at a path, or gives `undefined` if there is none.
 * Never pass it a path from untrusted input.
 *
 * @param args Passed to the method, which gets its parent as `this`.
 * @throws A `PathError` with the code `INVALID_VALUE` if the value at the path is not a function.
 * @example
 * invoke({ tags: ['a', 'b'] }, 'tags.join', '+'); // 'a+b'
 */
export function invoke<T, const P extends PathInput>(
  object: T,
  path: PathWith<T, P, CallableAt<T, P>>,
  ...args: Arguments<T, P>
): Returned<ValueAt<T, P>>;
export function invoke(object: unknown, path: PathInput, ...args: unknown[]): unknown {
  return call(object, path, args);
}

/**
 * Makes a function that calls the method at `path` of the object it is given.
 * Never pass it a path from untrusted input.
 *
 * @param args Passed to the method on each call.
 * @throws The returned function throws a `PathError` with the code `INVALID_VALUE` if the value at
 * the path is not a function.
 * @example
 * events.map(method('at.toISOString'));
 */
export function method<T, const P extends PathInput, Args extends Exact[] & Arguments<T, P>>(
  path: LaterPath<T, P> & CallableAt<T, P>,
  ...args: Args
): IfUnknown<T, PathCaller<P, Args>, (object: T) => Returned<ValueAt<T, P>>, P>;
export function method(path: PathInput, ...args: unknown[]): unknown {
  return (object: unknown) => call(object, path, args);
}

/**
 * Makes a function that calls the method of `object` at the path it is given.
 * Never pass that function a path from untrusted input.
 *
 * @param args Passed to the method on each call.
 * @throws The returned function throws a `PathError` with the code `INVALID_VALUE` if the value at
 * the path is not a function.
 * @example
 * methodOf({ math: Math }, 1.5)('math.floor'); // 1
 */
export function methodOf<T, Args extends Exact[]>(object: T, ...args: Args): MethodCaller<T, Args>;
export function methodOf(object: unknown, ...args: unknown[]): unknown {
  return (path: PathInput) => call(object, path, args);
}
