import type { Exact } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { IfPath } from '../../types/core/read/if-path';
import type { ResultAt, ResultPath } from '../../types/core/read/result';
import { keysOf } from '../core/path/keys';
import { childOf } from '../core/value/container';

/**
 * Like `get`, but calls each function on the path, with its parent as `this`.
 * Never pass it a path from untrusted input.
 *
 * @example
 * result({ user: () => ({ name: 'Ada' }) }, 'user.name'); // 'Ada'
 */
export function result<T, const P extends PathInput>(
  object: T,
  path: ResultPath<T, P>,
): IfPath<T, P, ResultAt<T, P>, 'call'>;
/**
 * Like `get` with a default, but calls each function on the path, and a default that is a function.
 *
 * @param fallback Used where a property is missing, but not where the last call returns
 * `undefined`.
 * @example
 * result(options, 'retry.delay', () => 100);
 */
export function result<T, const P extends PathInput, Fallback extends Exact | (() => Exact)>(
  object: T,
  path: ResultPath<T, P>,
  fallback: Fallback,
): IfPath<T, P, ResultAt<T, P, Fallback>, 'call'>;
export function result(object: unknown, path: PathInput, fallback?: unknown): unknown {
  const keys = keysOf(path, object);
  if (keys.length === 0) return called(fallback, undefined);
  let node = object;
  for (const key of keys) {
    const child = node == null ? undefined : childOf(node, key);
    if (child === undefined) return called(fallback, node);
    node = called(child, node);
  }
  return node;
}

function called(value: unknown, parent: unknown): unknown {
  return typeof value === 'function' ? Reflect.apply(value, parent, []) : value;
}
