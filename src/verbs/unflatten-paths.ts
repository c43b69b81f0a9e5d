import { unflatten } from '../core/write/unflatten';

/**
 * Rebuilds nested data from values by path, the inverse of `flattenPaths`.
 *
 * @example
 * unflattenPaths({ 'a[0].b': 1, 'rooms.0': 'hall' }); // { a: [{ b: 1 }], rooms: { 0: 'hall' } }
 */
export function unflattenPaths(flat: Readonly<Record<string, unknown>>): unknown {
  return unflatten(flat, {});
}
