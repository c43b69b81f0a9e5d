import type { PathInput } from '../../../types/core/path/keys';
import { describe } from '../../core/path/format';
import { keysOf, toPublicKey } from '../../core/path/keys';
import type { Keys } from '../../core/path/parse';
import { PathError } from '../../core/path/path-error';
import { read } from '../../core/read/read';
import { keyInList } from '../../core/selector/children';
import { type DataPlace, keysTo, placeBelow, rootPlace } from '../../core/selector/place';
import { selectorPlan } from '../../core/selector/plan';
import { walk } from '../../core/selector/walk';
import type { Kind } from './kinds';

/** What a path or a selector names. A plain path names one place, whether or not anything is there. */
export interface MatchList {
  path: PathInput;
  isMany: boolean;
  places: DataPlace[];
}

/** The matches for an operation that reads. A plain path reads as in `get`. */
export function matchesOf(root: unknown, path: PathInput): MatchList {
  const plan = selectorPlan(path);
  if (plan) return { path, isMany: true, places: walk(root, plan, path) };
  const keys = keysOf(path, root);
  const place =
    keys.length > 0
      ? placeAt(root, keys, path, (node, key) => read(node, [key]))
      : rootPlace(undefined);
  return { path, isMany: false, places: [place] };
}

/** The place at `keys`, with `childOf` to go from one value to the next. */
export function placeAt(
  root: unknown,
  keys: Keys,
  path: PathInput,
  childOf: (node: unknown, key: PropertyKey) => unknown,
): DataPlace {
  return keys.reduce<DataPlace>((above, key) => {
    const { value } = above;
    // Only a cached string has numbers among its keys, and an error must not show which it was.
    const shown = Array.isArray(path)
      ? key
      : Array.isArray(value)
        ? keyInList(value, key)
        : toPublicKey(key);
    return placeBelow(above, shown, childOf(value, key));
  }, rootPlace(root));
}

/** The value of each match, or `undefined` where there is none. One of another kind is refused. */
export function valuesOf<Value>(matches: MatchList, kind: Kind<Value>): (Value | undefined)[] {
  return matches.places.map((place) => {
    const { value } = place;
    if (value === undefined || kind.includes(value)) return value;
    return refuseValue(value, kind.name, pathTo(place, matches));
  });
}

/** The elements of the array at a place, without its holes. One of another kind is refused. */
export function elementsOf<Value>(list: unknown[], kind: Kind<Value>, place: DataPlace): Value[] {
  return list.filter(
    (element, index): element is Value =>
      kind.includes(element) || refuseValue(element, kind.name, [...keysTo(place), index]),
  );
}

/** What an error at a place gives as its path. */
export function pathTo(place: DataPlace, { path, isMany }: MatchList): PathInput {
  return isMany || Array.isArray(path) ? keysTo(place) : path;
}

function refuseValue(value: unknown, wanted: string, path: PathInput): never {
  throw new PathError(
    'INVALID_VALUE',
    path,
    `Expected ${wanted} but found ${describe(value)}. Fix the path or the data`,
  );
}
