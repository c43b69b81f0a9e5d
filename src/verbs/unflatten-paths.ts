import { unflatten } from '../core/write/unflatten';

/**
 * Rebuilds nested data from values by path, the inverse of `flattenPaths`.
 *
 * @throws A `PathError` with the code `INVALID_VALUE` if two paths contradict each other, as `a`
 * and `a.b` do.
 * @example
 * unflattenPaths({ 'a[0].b': 1, 'rooms.0': 'hall' }); // { a: [{ b: 1 }], rooms: { 0: 'hall' } }
 */
export function unflattenPaths(flat: Readonly<Record<string, unknown>>): unknown {
  return unflatten(flat, {});
}
