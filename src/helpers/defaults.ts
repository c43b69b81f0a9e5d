import type { Defaulted, DefaultsSource } from '../../types/helpers/defaults';
import { type Container, childOf, hasOwn } from '../core/value/container';
import { transactConfirmed } from '../core/write/confirm';
import { isMapCall } from './arguments';

/**
 * Fills in the properties of `object` that are `undefined`, in place, from the first source that
 * has them. It is shallow. Returns the object.
 *
 * @example
 * defaults({ method: 'POST' }, { method: 'GET', retries: 2 }); // { method: 'POST', retries: 2 }
 */
export function defaults<T extends object | null | undefined, Sources extends DefaultsSource[]>(
  object: T,
  ...sources: Sources
): Defaulted<T, Sources>;
export function defaults(object: unknown, ...sources: unknown[]): unknown {
  const target: Container = Object(object);
  // `reduce(defaults)` passes an index and the list after the source.
  const meant = isMapCall(sources[0], sources[1], sources[2]) ? [sources[0]] : sources;
  transactConfirmed(({ put }) => {
    for (const source of meant) {
      for (const key in Object(source)) {
        // An old-style class has an enumerable `constructor`, which is not data.
        if (key === 'constructor' && !hasOwn(Object(source), key)) continue;
        if (lacks(target, key)) put(target, key, childOf(source, key), [key]);
      }
    }
  });
  return target;
}

/** What every object inherits counts as missing. */
function lacks(target: Container, key: string): boolean {
  const value = target[key];
  if (value === undefined) return true;
  return !hasOwn(target, key) && (key === '__proto__' || value === childOf(Object.prototype, key));
}
