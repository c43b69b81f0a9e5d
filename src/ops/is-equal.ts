import type { PathInput } from '../../types/core/path/keys';
import type { PathOf } from '../../types/ops/paths';
import type { PerPair } from '../../types/ops/results';
import { isEqual as areEqual } from '../core/value/compare';
import { matchesOf } from './shared/matches';
import { pairsOf } from './shared/pairs';

/**
 * Whether the values at two paths are deeply equal. Two selectors are paired in order, and a plain
 * path is compared with each match of a selector.
 *
 * @example
 * isEqual(order, 'billing.address', 'shipping.address');
 */
export function isEqual<T, const P extends PathInput, const Other extends PathInput>(
  object: T,
  path: PathOf<T, P>,
  otherPath: PathOf<T, Other>,
): PerPair<T, P, Other, boolean>;
export function isEqual(object: unknown, path: PathInput, otherPath: PathInput): unknown {
  const [left, right] = [matchesOf(object, path), matchesOf(object, otherPath)];
  const results = pairsOf(left, right).map(([one, other]) =>
    areEqual(left.places[one].value, right.places[other].value),
  );
  return left.isMany || right.isMany ? results : results[0];
}
