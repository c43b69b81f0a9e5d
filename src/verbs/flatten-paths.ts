import { flattener } from '../core/value/flatten';

/**
 * Lists the leaves of nested data by path. Only arrays get `[0]`, so `unflattenPaths` can undo it.
 *
 * @param data Only its arrays and plain objects are entered. Anything else is a leaf.
 * @throws A `PathError` with the code `CYCLE` if the data contains itself.
 * @example
 * flattenPaths({ a: [{ b: 1 }], tags: [] }); // { 'a[0].b': 1, tags: [] }
 */
export function flattenPaths(data: unknown): Record<string, unknown> {
  return flattener()(data);
}
