import type { AnyFunction } from '../../types/core/value/kind';

/** The step that calls a data-first function. It takes the data alone, whatever else it is passed. */
export function dataLast(verb: AnyFunction, args: readonly unknown[]): (data: unknown) => unknown {
  return (data) => Reflect.apply(verb, undefined, [data, ...args]);
}
