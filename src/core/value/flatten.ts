import { appendKey } from '../path/format';
import { PathError } from '../path/path-error';
import { type Container, define } from './container';
import { FlattenLimits } from './flatten-limits';
import { isPlainData } from './kind';
import { Repeats } from './repeats';

interface OpenParent {
  node: Container;
  path: string;
  keys: Iterator<string | number>;
  /** The steps taken before it was entered. */
  start: number;
}

/** A `flattenPaths` whose limits count for all its uses together. */
export function flattener(): (data: unknown) => Container {
  const limits = new FlattenLimits();
  const repeats = new Repeats('Omit the shared parts, and flatten them on their own');
  return (data) => flatten(data, limits, repeats);
}

function flatten(data: unknown, limits: FlattenLimits, repeats: Repeats): Container {
  const flat: Container = {};
  const levels: OpenParent[] = [];
  const ancestors = new Set<unknown>();

  function list(path: string, leaf: unknown): void {
    limits.countLeaf(path);
    define(flat, path, leaf);
  }

  function visit(node: unknown, path: string): void {
    limits.checkPath(path, levels.length);
    if (ancestors.has(node)) {
      throw new PathError('CYCLE', path, 'The data contains itself here. Omit this path first');
    }
    repeats.step(1, path);
    if (!isPlainData(node)) {
      list(path, node);
      return;
    }
    const names = Array.isArray(node) ? node : Object.keys(node);
    if (names.length > 0) {
      // Looking for `undefined` is far faster than listing the keys.
      if (Array.isArray(node) && node.includes(undefined)) limits.countHoles(node, path);
      ancestors.add(node);
      repeats.enter(node);
      const keys = Array.isArray(node) ? node.keys() : names.values();
      levels.push({ node, path, keys, start: repeats.steps });
    } else if (Array.isArray(node)) list(path, []);
    else if (levels.length > 0) list(path, {});
  }

  visit(data, '');
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const { node, path, keys, start } = level;
    const { done, value: key } = keys.next();
    if (done) {
      ancestors.delete(node);
      repeats.leave(node, start);
      levels.pop();
      continue;
    }
    visit(node[key], appendKey(path, `${key}`, typeof key === 'number'));
  }
  return flat;
}
