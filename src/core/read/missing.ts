import type { PathInput } from '../../../types/core/path/keys';
import { clip, describe, pathText } from '../path/format';
import type { Keys } from '../path/parse';
import { PathError } from '../path/path-error';
import { isContainer } from '../value/container';
import { read } from './read';

const KEYS_SHOWN = 5;

/** The error for a path that reads `undefined`: where it stopped, and what is there instead. */
export function missing(root: unknown, keys: Keys, path: PathInput): PathError {
  if (keys.length === 0)
    return new PathError('MISSING', path, 'The path is empty. Pass at least one key');
  let parent = root;
  let depth = 0;
  for (; depth < keys.length - 1; depth++) {
    const child = read(parent, [keys[depth]]);
    if (child === undefined) break;
    parent = child;
  }
  const problem = lackOf(parent, keys[depth], keys.slice(0, depth));
  return new PathError('MISSING', path, `${problem}. Fix the path, or use a default`);
}

/** Says that `parent`, which is at `place`, has no value at `key`, and what it has instead. */
export function lackOf(parent: unknown, key: PropertyKey, place: Keys): string {
  const where = `${quote(key)} at ${pathText(place)}`;
  return isContainer(parent) && key in parent
    ? `${where} is undefined`
    : `No ${where}, which ${contents(parent)}`;
}

function contents(parent: unknown): string {
  if (Array.isArray(parent)) return `is an array of length ${parent.length}`;
  if (!isContainer(parent)) return `is ${describe(parent)}`;
  const keys = Object.keys(parent);
  if (keys.length === 0) return 'has no keys';
  const more = keys.length > KEYS_SHOWN ? ` and ${keys.length - KEYS_SHOWN} more` : '';
  return `has the keys ${keys.slice(0, KEYS_SHOWN).map(quote).join(', ')}${more}`;
}

function quote(key: PropertyKey): string {
  return JSON.stringify(clip(String(key)));
}
