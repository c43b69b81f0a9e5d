import type { Arguments, Callable, Returned } from '../../types/call';
import type { CheckedPath } from '../../types/checked-path';
import type { Exact, Get } from '../../types/get';
import type { PathInput } from '../../types/keys';
import type { MethodCaller, PathCaller } from '../../types/later';
import { describe } from '../core/format';
import { keysOf } from '../core/keys';
import { PathError } from '../core/path-error';
import { read } from '../core/read';

/**
 * Calls the method at a path, or gives `undefined` if there is none.
 * Never pass it a path from untrusted input.
 *
 * @example
 * invoke({ tags: ['a', 'b'] }, 'tags.join', '+'); // 'a+b'
 */
export function invoke<T, const P extends PathInput>(
  object: T,
  path: CheckedPath<T, P> & Callable<Get<T, P>>,
  ...args: Arguments<Get<T, P>>
): Returned<Get<T, P>>;
export function invoke(object: unknown, path: PathInput, ...args: unknown[]): unknown {
  return call(object, path, args);
}

/**
 * Makes a function that calls the method at `path` of the object it is given.
 * Never pass it a path from untrusted input.
 *
 * @example
 * events.map(method('at.toISOString'));
 */
export function method<T, const P extends PathInput, Args extends Exact[] & Arguments<Get<T, P>>>(
  path: CheckedPath<T, P> & Callable<Get<T, P>>,
  ...args: Args
): unknown extends T ? PathCaller<P, Args> : (object: T) => Returned<Get<T, P>>;
export function method(path: PathInput, ...args: unknown[]): unknown {
  return (object: unknown) => call(object, path, args);
}

/**
 * Makes a function that calls the method of `object` at the path it is given.
 * Never pass that function a path from untrusted input.
 *
 * @example
 * methodOf({ math: Math }, 1.5)('math.floor'); // 1
 */
export function methodOf<T, Args extends Exact[]>(object: T, ...args: Args): MethodCaller<T, Args>;
export function methodOf(object: unknown, ...args: unknown[]): unknown {
  return (path: PathInput) => call(object, path, args);
}

function call(object: unknown, path: PathInput, args: unknown[]): unknown {
  const keys = keysOf(path, object);
  const parent = keys.length > 1 ? read(object, keys.slice(0, -1)) : object;
  const found = read(parent, keys.slice(-1));
  if (found == null) return undefined;
  if (typeof found !== 'function') {
    throw new PathError(
      'INVALID_VALUE',
      path,
      `Cannot call ${describe(found)}. Use get to read it`,
    );
  }
  return Reflect.apply(found, parent, args);
}
