import type { AnswersOf, StateAction } from '../../types/helpers/functions';
import { checkCallable } from './arguments';

/**
 * Turns a function of a state into a maker of steps for `actions`. Its answer is the next state.
 *
 * @example
 * const push = lift((stack: number[], top: number) => [top, ...stack]);
 */
export function lift<State, Args extends unknown[]>(
  answer: (state: State, ...args: Args) => NoInfer<State>,
): (...args: Args) => StateAction<State, State>;
/**
 * Turns a function of a state into a maker of steps for `actions`. `next` gives the next state.
 *
 * @example
 * const pop = lift((stack: number[]) => stack[0], (stack) => stack.slice(1));
 */
export function lift<State, Args extends unknown[], Answer>(
  answer: (state: State, ...args: Args) => Answer,
  next: (state: State) => NoInfer<State>,
): (...args: Args) => StateAction<State, Answer>;
export function lift(
  answerOf: (state: unknown, ...args: unknown[]) => unknown,
  next?: (state: unknown) => unknown,
): (...args: unknown[]) => StateAction<unknown, unknown> {
  checkCallable(answerOf, 'lift');
  if (next != null) checkCallable(next, 'lift');
  return (...args) =>
    (state) => {
      const answer = answerOf(state, ...args);
      return { answer, state: next ? next(state) : answer };
    };
}

/**
 * Makes a function that passes a state through steps. `done` gets their answers, without `null`
 * and `undefined`, and the last state.
 *
 * @example
 * actions([push(1), push(2), pop()], (answers, stack) => stack)([]); // [1]
 */
export function actions<State, Steps extends readonly StateAction<State, unknown>[], Result>(
  steps: Steps & readonly StateAction<State, unknown>[],
  done: (answers: AnswersOf<Steps>, state: State) => Result,
): (seed: State) => Result;
export function actions(
  steps: readonly StateAction<unknown, unknown>[],
  done: (answers: never, state: unknown) => unknown,
): (seed: unknown) => unknown {
  for (const each of [...steps, done]) checkCallable(each, 'actions');
  return (seed) => {
    const answers: unknown[] = [];
    let state = seed;
    for (const step of steps) {
      const outcome = step(state);
      if (outcome.answer != null) answers.push(outcome.answer);
      state = outcome.state;
    }
    return Reflect.apply(done, undefined, [answers, state]);
  };
}
