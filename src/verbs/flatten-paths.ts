import { type Container, define, isPlainData } from '../core/container';
import { appendKey } from '../core/format';
import { checkLength, MAX_CHARACTERS, MAX_KEYS } from '../core/limits';
import { PathError } from '../core/path-error';

interface Level {
  node: Container;
  path: string;
  keys: Iterator<string | number>;
}

/**
 * Lists the leaves of nested data by path. Only arrays get `[0]`, so `unflattenPaths` can undo it.
 *
 * @example
 * flattenPaths({ a: [{ b: 1 }], tags: [] }); // { 'a[0].b': 1, tags: [] }
 */
export function flattenPaths(data: unknown): Record<string, unknown> {
  const flat: Container = {};
  const levels: Level[] = [];
  const ancestors = new Set<unknown>();

  function visit(node: unknown, path: string): void {
    checkLength(path, path.length, MAX_CHARACTERS);
    checkLength(path, levels.length, MAX_KEYS);
    if (ancestors.has(node)) {
      throw new PathError('CYCLE', path, 'The data contains itself here. Omit this path first');
    }
    if (!isPlainData(node)) {
      define(flat, path, node);
      return;
    }
    const keys = Array.isArray(node) ? [...node.keys()] : Object.keys(node);
    if (keys.length > 0) {
      ancestors.add(node);
      levels.push({ node, path, keys: keys.values() });
    } else if (Array.isArray(node)) define(flat, path, []);
    else if (levels.length > 0) define(flat, path, {});
  }

  visit(data, '');
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const { done, value: key } = level.keys.next();
    if (done) {
      ancestors.delete(level.node);
      levels.pop();
    } else visit(level.node[key], appendKey(level.path, `${key}`, typeof key === 'number'));
  }
  return flat;
}
