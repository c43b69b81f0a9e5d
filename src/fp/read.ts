import type { Exact } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { CheckedPaths, PathArguments } from '../../types/core/read/checked-list';
import type { Source } from '../../types/fp/arguments';
import type { PathTest, Step } from '../../types/fp/step';
import { readerOf } from '../core/read/bind-path';
import { get as getIn } from '../verbs/get';
import { has as hasOwnPath } from '../verbs/has';
import { omit as omitFrom } from '../verbs/omit';
import { pick as pickFrom } from '../verbs/pick';
import { dataLast } from './data-last';

/**
 * Reads the value at a path, or `undefined` if the path stops short.
 *
 * @example
 * pipe(config, get('server.port'));
 */
export function get<T, const P extends PathInput>(path: Source<T, P>): Step<'get', [P], T>;
export function get(path: PathInput): unknown {
  return readerOf(path);
}

/**
 * Reads the value at a path, with a default in the place of `undefined`. `null` is kept.
 *
 * @example
 * pipe(config, getOr(8080, 'server.port'));
 */
export function getOr<T, const P extends PathInput, Fallback extends Exact>(
  fallback: Fallback,
  path: Source<T, P>,
): Step<'getOr', [Fallback, P], T>;
export function getOr(fallback: unknown, path: PathInput): unknown {
  return dataLast(getIn, [path, fallback]);
}

/**
 * Whether a path exists through own properties. Narrows like `in`.
 *
 * @example
 * cars.filter(has('trailer.axles'));
 */
export function has<T, const P extends PathInput>(path: Source<T, P>): PathTest<P, T>;
export function has(...args: unknown[]): unknown {
  return dataLast(hasOwnPath, args);
}

/**
 * Builds an object of the given paths, leaving out those that do not exist.
 *
 * @example
 * pipe(user, pick('id', 'profile.name'));
 */
export function pick<T, const Paths extends PathArguments>(
  ...paths: CheckedPaths<T, Paths>
): Step<'pick', [Paths], T>;
export function pick(...args: unknown[]): unknown {
  return dataLast(pickFrom, args);
}

/**
 * Returns a plain copy without the given paths. It copies only along them.
 *
 * @example
 * pipe(user, omit('session.token'));
 */
export function omit<T, const Paths extends PathArguments>(
  ...paths: CheckedPaths<T, Paths>
): Step<'omit', [Paths], T>;
export function omit(...args: unknown[]): unknown {
  return dataLast(omitFrom, args);
}
