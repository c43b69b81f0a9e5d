import { PathError } from '../../core/path/path-error';
import type { MatchList } from './matches';

/**
 * Pairs the matches of two paths in order, as their positions in each list. The one match of a
 * plain path pairs with every match of a selector.
 */
export function pairsOf(left: MatchList, right: MatchList): [left: number, right: number][] {
  const [one, other] = [left.places.length, right.places.length];
  if (left.isMany && right.isMany && one !== other) {
    throw new PathError(
      'INVALID_VALUE',
      right.path,
      `Cannot pair ${one} matches with ${other}. Use selectors that match equally often`,
    );
  }
  if (one === 0 || other === 0) return [];
  return (left.isMany ? left : right).places.map((_, at) => [
    left.isMany ? at : 0,
    right.isMany ? at : 0,
  ]);
}
