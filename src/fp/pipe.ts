import type { Transformer } from './field';

/**
 * Passes a value through up to ten steps, each of which gets the result of the one before.
 *
 * @example
 * pipe(players, orderBy('goals', 'desc'), take(3), map('name')); // string[]
 */
export function pipe<Data>(value: Data): Data;
export function pipe<Data, After1>(value: Data, step1: (data: Data) => After1): After1;
export function pipe<Data, After1, After2>(
  value: Data,
  step1: (data: Data) => After1,
  step2: (data: After1) => After2,
): After2;
export function pipe<Data, After1, After2, After3>(
  value: Data,
  step1: (data: Data) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
): After3;
export function pipe<Data, After1, After2, After3, After4>(
  value: Data,
  step1: (data: Data) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
): After4;
export function pipe<Data, After1, After2, After3, After4, After5>(
  value: Data,
  step1: (data: Data) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
): After5;
export function pipe<Data, After1, After2, After3, After4, After5, After6>(
  value: Data,
  step1: (data: Data) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
): After6;
export function pipe<Data, After1, After2, After3, After4, After5, After6, After7>(
  value: Data,
  step1: (data: Data) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
  step7: (data: After6) => After7,
): After7;
export function pipe<Data, After1, After2, After3, After4, After5, After6, After7, After8>(
  value: Data,
  step1: (data: Data) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
  step7: (data: After6) => After7,
  step8: (data: After7) => After8,
): After8;
export function pipe<Data, After1, After2, After3, After4, After5, After6, After7, After8, After9>(
  value: Data,
  step1: (data: Data) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
  step7: (data: After6) => After7,
  step8: (data: After7) => After8,
  step9: (data: After8) => After9,
): After9;
export function pipe<
  Data,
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
  value: Data,
  step1: (data: Data) => After1,
  step2: (data: After1) => After2,
  step3: (data: After2) => After3,
  step4: (data: After3) => After4,
  step5: (data: After4) => After5,
  step6: (data: After5) => After6,
  step7: (data: After6) => After7,
  step8: (data: After7) => After8,
  step9: (data: After8) => After9,
  step10: (data: After9) => After10,
): After10;
export function pipe(value: unknown, ...steps: Transformer[]): unknown {
  return steps.reduce((data, step) => step(data), value);
}
