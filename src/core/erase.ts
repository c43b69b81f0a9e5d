import type { PathInput } from '../../types/keys';
import { isContainer } from './container';
import { checkStep, dataOf, owns } from './guard';
import type { Keys } from './parse';
import { assign, write } from './write';

/**
 * The guarded delete. `keys` come from `guardedKeys`. It creates no parents, and returns `false`
 * only for a property that cannot be deleted.
 */
export function erase(root: unknown, keys: Keys, path: PathInput): boolean {
  const key = keys[keys.length - 1];
  let parent = root;
  let inherited = false;
  for (const step of keys.slice(0, -1)) {
    checkStep(parent, step, path);
    const child = dataOf(parent, step);
    inherited ||= isContainer(child) && !owns(Object(parent), step);
    parent = child;
  }
  checkStep(parent, key, path);
  if (keys.length === 0 || parent == null || !Object.hasOwn(parent, key)) return true;
  if (!inherited || !isContainer(parent)) return Reflect.deleteProperty(Object(parent), key);
  // Only the writer copies inherited data. Have it do so, and delete where it would store the leaf.
  let deleted = false;
  write(root, keys, undefined, path, (target, at, copy) => {
    if (copy === undefined) deleted = Reflect.deleteProperty(target, at);
    else if (deleted) assign(target, at, copy, path);
  });
  return deleted;
}
