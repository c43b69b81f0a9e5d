import type { PathInput } from '../../../types/core/path/keys';
import { admits, intern, type ParseCache } from '../path/cache';
import { keysOf } from '../path/keys';
import { checkLength, MAX_CHARACTERS, MAX_KEYS } from '../path/limits';
import { isContainer, isEnumerable } from '../value/container';
import { refuse } from '../write/guard';
import { parseSelector } from './parse';
import { DEEP, keyStep, type SelectorStep } from './steps';

/** A parsed selector. It may be the cache's own array: never change it. */
export type Plan = readonly SelectorStep[];

/** Text without one of these marks is a plain path. Text with one may have it inside quotes. */
const MARK = /[*|]|\[(?:!|-\d+]|\d+-\d*]|[^[\]]*=)|["']=/;
/** A step holds sets and closures, up to a kilobyte, so a plan outweighs the keys of a path by far. */
const STEP_WEIGHT = 80;
const CHARACTER_WEIGHT = 20;
const cache: ParseCache<Plan> = new Map();

/** The steps that a selector or a path names in `root`. A whole path that is a key of `root` wins. */
export function planOf(selector: PathInput, root: unknown): Plan {
  if (typeof selector !== 'string') return keysOf(selector, root).map(keyStep);
  checkLength(selector, selector.length, MAX_CHARACTERS);
  const isWholeKey = isContainer(root) && isEnumerable(root, selector) && !isSelector(selector);
  return isWholeKey ? [keyStep(selector)] : planOfText(selector);
}

/** The plan of a selector that is to be written. */
export function guardedPlan(plan: Plan, selector: PathInput): Plan {
  if (namesPrototype(plan)) refuse(selector);
  return plan;
}

export function namesPrototype(plan: Plan): boolean {
  return plan.some(({ named }) => named.includes('__proto__'));
}

/** Whether a path uses the syntax of selectors. Its twin is `IsSelector` in `types/core/selector/plan.ts`. */
export function isSelector(path: PathInput): boolean {
  return !!selectorPlan(path);
}

/** The steps of a path that uses the syntax of selectors, or `undefined` for a plain path. */
export function selectorPlan(path: PathInput): Plan | undefined {
  if (typeof path !== 'string' || !MARK.test(path)) return undefined;
  const plan = planOfText(path);
  return plan.some(({ kind }) => kind !== 'key') ? plan : undefined;
}

/** The steps of a selector's text, cached. */
function planOfText(text: string): Plan {
  const cached = cache.get(text);
  if (cached) return cached;
  const plan = parseNew(text);
  if (!admits(cache, text, text.length * CHARACTER_WEIGHT + plan.length * STEP_WEIGHT)) return plan;
  // Steps hold slices of their text, so those that stay are parsed from a copy that stands alone.
  const copy = intern(text);
  const kept = parseNew(copy);
  cache.set(copy, kept);
  return kept;
}

function parseNew(text: string): Plan {
  checkLength(text, text.length, MAX_CHARACTERS);
  const steps = parseSelector(text);
  checkLength(text, steps.length, MAX_KEYS);
  // `**.**` means `**`, and the walk counts on there being no two in a row.
  return steps.filter((step, at) => step !== DEEP || steps[at - 1] !== DEEP);
}
