import type { PathInput } from '../../../types/core/path/keys';
import { describe } from '../path/format';
import { toPublicKey } from '../path/keys';
import { checkLength, MAX_CHARACTERS, MAX_KEYS } from '../path/limits';
import { PathError } from '../path/path-error';
import { type DataPlace, keysTo, placeBelow, rootPlace } from '../selector/place';
import { type Container, hasOwn } from '../value/container';
import { isPlainObject, kindOf } from '../value/kind';
import { Repeats } from '../value/repeats';
import { containerFor, guardedKeys } from '../write/guard';

/** By variable, the leaves of the base that it fits. Where two set one leaf, the later wins. */
export type Settings = Map<string, DataPlace[]>;

/** An object that the walk is inside, and how the names below it start in the two spellings. */
interface OpenSection {
  place: DataPlace;
  node: Container;
  starts: [single: string, double: string];
  keys: Iterator<string>;
  steps: number;
}

/**
 * Where a word starts inside a key: `max|Idle`, `s3|Bucket` and `HTTP|Server`. The ends of `IDs` and
 * `IPv6` belong to the acronym.
 */
const WORD_START = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll})|v\d)\p{Ll})/gu;

/** The variables that the leaves of `base` name, and those of `names`. */
export function settingsOf(
  base: Container,
  prefix: string,
  names: Record<string, PathInput>,
): Settings {
  const settings: Settings = new Map();
  for (const [leaf, spellings] of namedLeaves(base, prefix)) {
    for (const name of new Set(spellings)) {
      const leaves = settings.get(name) ?? [];
      leaves.push(leaf);
      settings.set(name, leaves);
    }
  }
  for (const [name, path] of Object.entries(names)) {
    // A map keeps the position of a key that it has, and these must come last.
    settings.delete(name);
    settings.set(name, [leafAt(base, path)]);
  }
  return settings;
}

function* namedLeaves(base: Container, prefix: string): Generator<[DataPlace, string[]]> {
  const sections: OpenSection[] = [];
  const ancestors = new Set<unknown>();
  const repeats = new Repeats('Omit the shared parts from the base');

  function enter(place: DataPlace, node: Container, starts: OpenSection['starts']): void {
    if (ancestors.has(node)) {
      const problem = 'The base contains itself here. Omit this path first';
      throw new PathError('CYCLE', keysTo(place), problem);
    }
    ancestors.add(node);
    repeats.enter(node);
    sections.push({ place, node, starts, keys: Object.keys(node).values(), steps: repeats.steps });
  }

  enter(rootPlace(base), base, [prefix, prefix]);
  for (let section = sections.at(-1); section; section = sections.at(-1)) {
    const { done, value: key } = section.keys.next();
    if (done) {
      ancestors.delete(section.node);
      repeats.leave(section.node, section.steps);
      sections.pop();
      continue;
    }
    const place = placeBelow(section.place, key, section.node[key]);
    const word = spell(key);
    const [single, double] = section.starts.map((start) => start + word);
    checkLength(single, place.depth, MAX_KEYS);
    checkLength(single, single.length, MAX_CHARACTERS);
    repeats.step(1, single);
    if (isPlainObject(place.value)) enter(place, place.value, [`${single}_`, `${double}__`]);
    else if (isSettable(place.value)) yield [place, [single, double]];
  }
}

/** A key as it stands in the name of a variable. */
function spell(key: string): string {
  return key
    .replace(WORD_START, '_')
    .replace(/[^\p{L}\p{M}\p{N}_]+/gu, '_')
    .toUpperCase();
}

/** Text cannot stand in for a function, a plain object or an instance of the user's own class. */
function isSettable(value: unknown): boolean {
  return !/^(function|plain|instance)$/.test(kindOf(value));
}

/** The place that a path of `names` leads to. It may be absent, as an optional key is. */
function leafAt(base: Container, path: PathInput): DataPlace {
  let place = rootPlace(base);
  for (const key of guardedKeys(path, base)) {
    // As in `set`, an index says that an absent parent is an array.
    const parent = place.value ?? containerFor(key);
    // A layer with a part of anything else would replace the whole of it.
    if (!isPlainObject(parent)) refuseLeaf('a part of', parent, path);
    const child = hasOwn(parent, key) ? parent[key] : undefined;
    place = placeBelow(place, toPublicKey(key), child);
  }
  if (!isSettable(place.value)) refuseLeaf('the whole of', place.value, path);
  return place;
}

function refuseLeaf(extent: string, value: unknown, path: PathInput): never {
  throw new PathError(
    'INVALID_VALUE',
    path,
    `A variable cannot set ${extent} ${describe(value)}. Name a leaf of the base`,
  );
}
