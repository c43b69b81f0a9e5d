import type { PathInput } from '../../types/core/path/keys';
import type { PerMatch } from '../../types/core/selector/per-match';
import type { Matched } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import { clone } from '../core/value/clone';
import { askEach } from './shared/read-each';

/**
 * Returns a deep copy of a value. Cycles and classes are kept, and functions are shared.
 *
 * @example
 * const draft = cloneDeep(app, 'settings');
 */
export function cloneDeep<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<T, P, Matched<T, P>>;
export function cloneDeep(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) => clone(value, path));
}
