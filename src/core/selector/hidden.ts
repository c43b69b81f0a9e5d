// The keys that no listing shows and that a selector reaches all the same.
import type { Keys } from '../path/parse';
import type { Container } from '../value/container';
import { isHidden } from '../value/fields';
import { isError } from '../value/kind';
import type { Plan } from './plan';
import { advance, type States } from './states';
import { DEEP } from './steps';

const CAUSES: readonly PropertyKey[] = ['cause', 'errors'];

/** Whether `key` is where an error holds other errors, which `**` goes through. */
export function isCause(node: Container, key: PropertyKey): boolean {
  return CAUSES.includes(key) && isError(node);
}

/** The hidden keys of `node` that a step spells out, and the causes that a `**` goes through. */
export function hiddenKeys(node: Container, plan: Plan, states: States): Keys | undefined {
  // Most objects are literals and arrays, which have none.
  const prototype = Object.getPrototypeOf(node);
  if (prototype === Object.prototype || prototype === Array.prototype) return undefined;
  const wanted = states.flatMap((state) =>
    plan[state] === DEEP ? CAUSES.filter((key) => isCause(node, key)) : (plan[state]?.named ?? []),
  );
  return [...new Set(wanted)].filter((key) => isHidden(node, key));
}

/** `advance` over a hidden key, which no wildcard takes. */
export function advanceHidden(
  plan: Plan,
  states: States,
  key: PropertyKey,
  parent: Container,
): States | undefined {
  const spelled = plan.map((step) =>
    step === DEEP || step.named.includes(key) ? step : { ...step, accepts: () => false },
  );
  const due = isCause(parent, key) ? states : states.filter((state) => plan[state] !== DEEP);
  return advance(spelled, due, key, parent);
}
