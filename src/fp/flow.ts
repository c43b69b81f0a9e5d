import type { AnyFunction } from '../../types/core/value/kind';
import type { LaterSteps, Unary, Waiting } from '../../types/fp/flow';
import type { Step } from '../../types/fp/step';
import type { Transformer } from './field';

/**
 * Joins steps into one function. The first may take several arguments.
 *
 * @example
 * const topThree = flow(orderBy('goals', 'desc'), take(3), map('name'));
 * topThree(players); // string[]
 */
export function flow<
  T,
  First extends AnyFunction = Waiting,
  Rest extends [Unary, ...Unary[]] = [Unary, ...Unary[]],
>(first: First, ...rest: LaterSteps<T, First, Rest>): Step<'flow', [[First, ...Rest]], T>;
export function flow<Args extends unknown[], After1>(
  step1: (...args: Args) => After1,
): (...args: Args) => After1;
export function flow<Args extends unknown[], After1, After2>(
  step1: (...args: Args) => After1,
  step2: (data: After1) => After2,
): (...args: Args) => After2;
export function flow<Args extends unknown[], After1, After2, After3>(
  step1: (...args: Args) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
): (...args: Args) => After3;
export function flow<Args extends unknown[], After1, After2, After3, After4>(
  step1: (...args: Args) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
): (...args: Args) => After4;
export function flow<Args extends unknown[], After1, After2, After3, After4, After5>(
  step1: (...args: Args) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
): (...args: Args) => After5;
export function flow<Args extends unknown[], After1, After2, After3, After4, After5, After6>(
  step1: (...args: Args) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
): (...args: Args) => After6;
export function flow<
  Args extends unknown[],
  After1,
  After2,
  After3,
  After4,
  After5,
  After6,
  After7,
>(
  step1: (...args: Args) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
  step7: (data: After6) => After7,
): (...args: Args) => After7;
export function flow<
  Args extends unknown[],
  After1,
  After2,
  After3,
  After4,
  After5,
  After6,
  After7,
  After8,
>(
  step1: (...args: Args) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
  step7: (data: After6) => After7,
  step8: (data: After7) => After8,
): (...args: Args) => After8;
export function flow<
  Args extends unknown[],
  After1,
  After2,
  After3,
  After4,
  After5,
  After6,
  After7,
  After8,
  After9,
>(
  step1: (...args: Args) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
  step7: (data: After6) => After7,
  step8: (data: After7) => After8,
  step9: (data: After8) => After9,
): (...args: Args) => After9;
export function flow<
  Args extends unknown[],
  After1,
  After2,
  After3,
  After4,
  After5,
  After6,
  After7,
  After8,
  After9,
  After10,
>(
  step1: (...args: Args) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
  step7: (data: After6) => After7,
  step8: (data: After7) => After8,
  step9: (data: After8) => After9,
  step10: (data: After9) => After10,
): (...args: Args) => After10;
export function flow(first: AnyFunction = (data) => data, ...rest: Transformer[]): unknown {
  return (...args: unknown[]) =>
    rest.reduce((data, step) => step(data), Reflect.apply(first, undefined, args));
}
