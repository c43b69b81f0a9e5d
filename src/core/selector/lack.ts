import { describe, pathText } from '../path/format';
import { indexOf, toPublicKey } from '../path/keys';
import type { Keys } from '../path/parse';
import { lackOf } from '../read/missing';
import { read } from '../read/read';
import { isContainer } from '../value/container';
import { linksBack } from './expect';
import { type DataPlace, keysTo } from './place';
import type { SelectorStep } from './steps';

/** Where the data lacks something, and what. */
export interface Lack {
  path: Keys;
  message: string;
}

/** Why `keys` read `undefined`. */
export function lackAlong(root: unknown, keys: Keys): Lack {
  if (keys.length === 0) return { path: [], message: 'The path is empty. Pass at least one key' };
  let parent = root;
  let depth = 0;
  for (; depth < keys.length - 1 && isContainer(parent); depth++) {
    const child = parent[keys[depth]];
    if (child === undefined) break;
    parent = child;
  }
  return lackOfKey(parent, keys[depth], keysFrom(root, keys.slice(0, depth)));
}

/** Why a step of a selector finds nothing at a place. */
export function lackAt(place: DataPlace, { kind, named }: SelectorStep): Lack {
  const { value } = place;
  const path = keysTo(place);
  const absence = (problem: string) => ({ path, message: `${problem} at ${pathText(path)}` });
  if (isContainer(value) && linksBack(place)) return absence('The data contains itself');
  if (kind === 'elements') return absence(`Expected an array, but found ${describe(value)}`);
  if (kind === 'choice') return absence(`Expected one of the keys ${named.map(String).join(', ')}`);
  if (kind !== 'key') return absence(`Expected an object, but found ${describe(value)}`);
  const [key] = named;
  const lack = lackOfKey(value, key, path);
  return isContainer(value) && value[key] !== undefined
    ? { ...lack, message: absence(`No selector matches the key ${String(key)}`).message }
    : lack;
}

/** `keys` as an issue has them: an index of an array as a number, and any other key as text. */
export function keysFrom(root: unknown, keys: Keys): Keys {
  let node = root;
  return keys.map((key) => {
    const parent = node;
    node = read(parent, [key]);
    return keyIn(parent, key);
  });
}

/** As in a schema's issue, the place is the absent key, or else the parent that is of the wrong kind. */
function lackOfKey(parent: unknown, key: PropertyKey, place: Keys): Lack {
  const couldHold = isContainer(parent) && (!Array.isArray(parent) || indexOf(key) >= 0);
  return {
    path: couldHold ? [...place, keyIn(parent, key)] : place,
    message: lackOf(parent, key, place),
  };
}

function keyIn(parent: unknown, key: PropertyKey): PropertyKey {
  return Array.isArray(parent) && indexOf(key) >= 0 ? indexOf(key) : toPublicKey(key);
}
