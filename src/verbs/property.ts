import type { IfUnknown } from '../../types/compiler/if-unknown';
import type { Exact } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type {
  LaterPath,
  ObjectReader,
  OrLater,
  PathMatcher,
  PathReader,
} from '../../types/core/read/bind-path';
import type { ValueAt } from '../../types/core/read/get';
import type { Pattern } from '../../types/core/value/pattern';
import { readerOf } from '../core/read/bind-path';
import { matcherAt } from '../core/read/matcher';
import { get } from './get';

/**
 * Makes a function that reads `path` from the object it is given.
 *
 * @param path Checked against the element when this is passed to `map`, and otherwise when the
 * function is called.
 * @example
 * rows.map(property('owner.login')); // string[]
 */
export function property<T, const P extends PathInput>(
  path: LaterPath<T, P>,
): IfUnknown<T, PathReader<P>, (object: T) => ValueAt<T, P>, P>;
export function property(path: PathInput): unknown {
  return readerOf(path);
}

/**
 * Makes a function that reads the path it is given from `object`.
 *
 * @example
 * propertyOf(config)('server.port'); // number
 */
export function propertyOf<T>(object: T): ObjectReader<T>;
export function propertyOf(object: unknown): unknown {
  return (path: PathInput) => get(object, path);
}

/**
 * Makes a function that tells whether the value at `path` holds all that `pattern` does.
 *
 * @param pattern A value to equal, or a part of an object or an array, compared deeply.
 * @example
 * issues.filter(matchesProperty('user.login', 'ada'));
 */
export function matchesProperty<T, const P extends PathInput, Value extends Exact>(
  path: LaterPath<T, P>,
  pattern: OrLater<T, Value, Pattern<ValueAt<T, P>>>,
): IfUnknown<T, PathMatcher<P, Value>, (object: T) => boolean, P>;
export function matchesProperty(path: PathInput, pattern: unknown): unknown {
  return matcherAt(path, pattern);
}
