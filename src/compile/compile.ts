import type { Compiled } from '../../types/compile/compile';
import type { PathInput } from '../../types/core/path/keys';
import type { AnyPath } from '../../types/core/read/checked-path';
import { toKey } from '../core/path/key';
import { keysOf } from '../core/path/keys';
import { hasOwn } from '../core/value/container';
import { assign } from '../core/write/write';
import { get } from '../verbs/get';
import { has } from '../verbs/has';
import { set } from '../verbs/set';
import { sourceFor } from './source';

interface Accessors {
  get: (object: unknown, fallback?: unknown) => unknown;
  has: (object: unknown) => boolean;
  set: (object: unknown, value: unknown) => unknown;
}

/** Engines do not optimize very long functions, so a longer path gains nothing. */
const MOST_KEYS = 64;

/** Remembered, since each try under a Content-Security-Policy is reported as a violation. */
let isForbidden = false;

/**
 * Generates `get`, `has` and `set` for one path, for hot loops. They act as the plain functions do,
 * and are those where code generation is forbidden.
 *
 * @example
 * const login = compile('owner.login');
 * for (const repo of repos) login.get(repo);
 */
export function compile<const P extends PathInput>(path: AnyPath<unknown, P>): Compiled<P>;
export function compile(given: PathInput): Accessors {
  // An array is the caller's, and may change later.
  const path = Array.isArray(given) ? keysOf(given) : toKey(given);
  const keys = keysOf(path);
  const plain: Accessors = {
    get: (object, fallback) => get(object, path, fallback),
    has: (object) => has(object, path),
    set: (object, value) => set(object, path, value),
  };
  if (isForbidden || keys.length === 0 || keys.length > MOST_KEYS) return plain;

  const source = sourceFor(path, keys);
  try {
    return new Function('plain', 'path', 'keys', 'assign', 'hasOwn', source)(
      plain,
      path,
      keys,
      assign,
      hasOwn,
    );
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    isForbidden = true;
    return plain;
  }
}
