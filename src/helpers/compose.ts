import type { AnyFunction } from '../../types/core/value/kind';
import type { Composable, Composed } from '../../types/helpers/compose';
import { checkCallable } from './arguments';

/**
 * Joins functions from right to left. The last may take several arguments.
 *
 * @example
 * compose(Math.round, Math.hypot)(1, 2); // 2
 */
export function compose<Functions extends [AnyFunction, ...AnyFunction[]]>(
  ...functions: Composable<Functions>
): Composed<Functions>;
export function compose(...functions: AnyFunction[]): unknown {
  for (const each of functions) checkCallable(each, 'compose');
  return function (this: unknown, ...args: unknown[]) {
    return functions.reduceRight((input, each) => [Reflect.apply(each, this, input)], args)[0];
  };
}
