import { flattener } from '../core/value/flatten';

/**
 * Lists the leaves of nested data by path. Only arrays get `[0]`, so `unflattenPaths` can undo it.
 *
 * @example
 * flattenPaths({ a: [{ b: 1 }], tags: [] }); // { 'a[0].b': 1, tags: [] }
 */
export function flattenPaths(data: unknown): Record<string, unknown> {
  return flattener()(data);
}
