import type { PathInput } from '../../types/core/path/keys';
import type { PathOf } from '../../types/ops/paths';
import { PathError } from '../core/path/path-error';
import { missing } from '../core/read/missing';
import { bottomUp, type DataPlace, keysTo } from '../core/selector/place';
import { isContainer } from '../core/value/container';
import { hasProperties } from '../core/value/kind';
import { transactConfirmed } from '../core/write/confirm';
import { claim, editOf, guardedMatches, store } from './shared/edit';
import { isSameLocation, Locations } from './shared/locations';
import { type MatchList, pathTo } from './shared/matches';
import { pairsOf } from './shared/pairs';

/**
 * Exchanges the values at two paths, which must both exist. Two selectors are paired in order.
 * Returns the object.
 *
 * @example
 * swapValues({ queue: ['a', 'b'] }, 'queue[0]', 'queue[1]'); // { queue: ['b', 'a'] }
 */
export function swapValues<T, const P extends PathInput, const Other extends PathInput>(
  object: T,
  path: PathOf<T, P, 'writable'>,
  otherPath: PathOf<T, Other, 'swappable', P>,
): T;
export function swapValues(object: unknown, path: PathInput, otherPath: PathInput): unknown {
  const sides = [guardedMatches(object, path), guardedMatches(object, otherPath)];
  for (const side of sides) checkPresent(object, side);
  const pairs = pairsOf(sides[0], sides[1]).map((pair) =>
    pair.map((at, side) => sides[side].places[at]),
  );
  checkApart(pairs, sides);
  transactConfirmed((transaction) => {
    const edits = sides.map((side) => editOf(side, transaction));
    for (const pair of pairs) {
      // Inherited data must not come under an own key uncopied, where later writes would change it.
      const values = pair.map((place, side) =>
        hasProperties(place.value) ? claim(place, edits[side]) : place.value,
      );
      store(pair[0], values[1], edits[0]);
      store(pair[1], values[0], edits[1]);
    }
  });
  return object;
}

function checkPresent(object: unknown, { path, isMany, places: [place] }: MatchList): void {
  if (isMany || place?.value !== undefined) return;
  const parent = place?.above?.value;
  if (!isContainer(parent) || !Object.hasOwn(parent, place.key))
    throw missing(object, place ? keysTo(place) : [], path);
}

/** A property with two partners would lose a value, and one inside another would make a cycle. */
function checkApart(pairs: DataPlace[][], sides: MatchList[]): void {
  const partners = new Locations<DataPlace>();
  for (const pair of pairs) {
    for (const [side, place] of pair.entries()) {
      const partner = pair[1 - side];
      const earlier = partners.get(place);
      if (!place.above || (earlier && !isSameLocation(earlier, partner)))
        refuseOverlap(place, sides[side]);
      partners.set(place, partner);
    }
  }
  for (const side of sides) {
    for (const place of bottomUp(side.places))
      if (place.above && partners.get(place.above)) refuseOverlap(place, side);
  }
}

function refuseOverlap(place: DataPlace, side: MatchList): never {
  throw new PathError(
    'INVALID_VALUE',
    pathTo(place, side),
    'Cannot swap a value with several others, or with a part of itself. Use paths that lie apart',
  );
}
