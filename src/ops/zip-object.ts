import type { PathInput } from '../../types/core/path/keys';
import type { Matched, MatchedElement } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import type { OrAbsent, PerPair, SomeKeys } from '../../types/ops/results';
import type { DataPlace } from '../core/selector/place';
import { KEY } from './shared/arguments';
import { ARRAY } from './shared/kinds';
import { elementsOf, matchesOf, valuesOf } from './shared/matches';
import { pairsOf } from './shared/pairs';

/**
 * Returns an object with the keys from one array and the values from another.
 *
 * @example
 * zipObject({ head: ['id'], rows: [[1], [2]] }, 'head', 'rows[*]'); // [{ id: 1 }, { id: 2 }]
 */
export function zipObject<T, const P extends PathInput, const Other extends PathInput>(
  object: T,
  keysPath: PathOf<T, P, 'keys'>,
  valuesPath: PathOf<T, Other, 'array'>,
): PerPair<
  T,
  P,
  Other,
  OrAbsent<
    SomeKeys<MatchedElement<T, P>, MatchedElement<T, Other> | undefined>,
    Matched<T, P> | Matched<T, Other>
  >
>;
export function zipObject(object: unknown, keysPath: PathInput, valuesPath: PathInput): unknown {
  const [left, right] = [matchesOf(object, keysPath), matchesOf(object, valuesPath)];
  const [keyLists, valueLists] = [valuesOf(left, ARRAY), valuesOf(right, ARRAY)];
  const results = pairsOf(left, right).map(([one, other]) => {
    const [keys, values] = [keyLists[one], valueLists[other]];
    return keys && values && zip(keys, values, left.places[one]);
  });
  return left.isMany || right.isMany ? results : results[0];
}

function zip(keys: unknown[], values: unknown[], place: DataPlace): object {
  // Spreading fills the holes, which are then refused, so that no key moves to another's value.
  const names = elementsOf([...keys], KEY, place);
  // It defines its keys, so `__proto__` stays data.
  return Object.fromEntries(names.map((name, at) => [name, values[at]]));
}
