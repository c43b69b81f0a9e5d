import type { Container } from '../value/container';
import type { Plan } from './plan';
import { DEEP } from './steps';

/**
 * How far into a plan the keys down to a place may have come: the numbers of the steps to try
 * next, rising. The length of the plan among them means a match. Following all at once visits each
 * place once, where trying each `**` at every level would visit it many times.
 */
export type States = readonly number[];

/** The states on coming to a step. A `**` may stand for no level, so the step after it is due too. */
export function statesAt(plan: Plan, state: number): States {
  return plan[state] === DEEP ? [state, state + 1] : [state];
}

/** The states of the child at `key` of a place that has `states`, or nothing at a dead end. */
export function advance(
  plan: Plan,
  states: States,
  key: PropertyKey,
  parent: Container,
): States | undefined {
  const isDeep = plan[states[0]] === DEEP;
  let next: number[] | undefined;
  for (let at = isDeep ? 1 : 0; at < states.length; at++) {
    const state = states[at];
    if (state === plan.length || !plan[state].accepts(key, parent)) continue;
    // A later `**` takes all that the states before it could still lead to, so those are dropped.
    if (plan[state + 1] === DEEP) return statesAt(plan, state + 1);
    // A literal is faster than a first `push`, which makes room for many more.
    if (next) next.push(state + 1);
    else next = isDeep ? [states[0], states[1], state + 1] : [state + 1];
  }
  if (next || !isDeep) return next;
  // Most keys below a `**` change nothing, and then need no new array.
  return states.length === 2 ? states : statesAt(plan, states[0]);
}
