import { describe } from '../path/format';
import { indexOf } from '../path/keys';
import { PathError } from '../path/path-error';
import { splitPath } from '../path/split';
import { tokenize } from '../path/tokenize';
import { type Container, define, isContainer } from '../value/container';
import { checkGap, containerFor, type Tally } from './guard';

/** `unflattenPaths` as a part of a call that has opened the holes in `tally`. */
export function unflatten(flat: unknown, tally: Tally): unknown {
  if (!isContainer(flat)) {
    throw new PathError(
      'INVALID_VALUE',
      [],
      `Cannot unflatten ${describe(flat)}. Pass an object of values by path`,
    );
  }
  const top: Container = {};
  // Only what is made here is entered, so no path reaches a prototype or changes a given value.
  const made = new Set<unknown>();

  for (const [path, value] of Object.entries(flat)) {
    const keys = splitPath(path);
    const indexes = bracketedIndexes(path, keys);
    let parent = top;
    let key = 'root';
    for (const [depth, next] of keys.entries()) {
      if (!Object.hasOwn(parent, key)) {
        const container = indexes[depth] ? containerFor(next) : {};
        made.add(container);
        define(parent, key, container);
      }
      const child = parent[key];
      if (!isContainer(child) || !made.has(child) || (Array.isArray(child) && indexOf(next) < 0))
        throw conflict(path);
      checkGap(child, next, undefined, path, tally);
      [parent, key] = [child, next];
    }
    if (Object.hasOwn(parent, key)) throw conflict(path);
    define(parent, key, value);
  }
  return Object.hasOwn(top, 'root') ? top.root : {};
}

/** Which keys were written as `[0]` and not as `.0`. A mark in the brackets survives tokenizing. */
function bracketedIndexes(path: string, keys: string[]): boolean[] {
  return tokenize(path.replace(/\[(?=\d+])/g, '[#')).map(
    (marked, depth) => marked === `#${keys[depth]}`,
  );
}

function conflict(path: string): PathError {
  return new PathError(
    'INVALID_VALUE',
    path,
    'An earlier path put something else here. Drop one of the two',
  );
}
