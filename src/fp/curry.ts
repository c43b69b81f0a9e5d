import type { AnyFunction } from '../../types/core/value/kind';
import type { Curried, HelperName } from '../../types/fp/curry';

/** Lets `helper` take its arguments over several calls. Those past its last parameter are ignored. */
export function curry<Name extends HelperName>(helper: AnyFunction): Curried<Name>;
export function curry(helper: AnyFunction): unknown {
  return awaiting(helper, []);
}

function awaiting(helper: AnyFunction, given: unknown[]): unknown {
  return given.length < helper.length
    ? (...args: unknown[]) => awaiting(helper, [...given, ...args])
    : Reflect.apply(helper, undefined, given);
}
