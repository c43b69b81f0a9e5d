import type { CheckedLayers, Overlaid } from '../../types/verbs/overlay';
import { PathError } from '../core/path/path-error';
import { isPlainObject, kindOf } from '../core/value/kind';
import { overlayAll } from '../core/write/overlay';

/**
 * Makes new data from a base and layers over it. Later layers win. Plain objects merge at any
 * depth, `undefined` is skipped, and anything else replaces, an array too.
 *
 * @param base The defaults, which give the type.
 * @param layers Each is a deep part of the base, or `undefined`. One that is `unknown` makes the result so.
 * @throws A `PathError` if the base is an instance of a class, which a layer would replace whole.
 * @example
 * overlay({ db: { host: 'localhost', port: 5432 } }, { db: { port: 6543 } });
 * // { db: { host: 'localhost', port: 6543 } }
 */
export function overlay<T, const Layers extends readonly unknown[]>(
  base: T,
  ...layers: CheckedLayers<T, Layers>
): Overlaid<T, Layers>;
export function overlay(base: unknown, ...layers: unknown[]): unknown {
  if (kindOf(base) === 'instance' && layers.some(isPlainObject)) {
    throw new PathError(
      'INVALID_VALUE',
      [],
      'Cannot merge into an instance of a class. Pass a plain object as the base',
    );
  }
  return overlayAll([base, ...layers]);
}
