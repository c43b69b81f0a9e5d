import type { PathInput } from '../../../types/core/path/keys';
import { intern } from '../path/cache';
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
const LONGEST_CACHED = 255;
const MOST_CACHED = 100;
const cache = new Map<string, Plan>();

/** The steps that a selector or a path names in `root`. A whole path that is a key of `root` wins. */
export function planOf(selector: PathInput, root: unknown): Plan {
  if (typeof selector !== 'string') return keysOf(selector, root).map(keyStep);
  checkLength(selector, selector.length, MAX_CHARACTERS);
  const isWholeKey = isContainer(root) && isEnumerable(root, selector) && !isSelector(selector);
  return isWholeKey ? [keyStep(selector)] : planOfText(selector);
}

/** `planOf` for a selector that is to be written or deleted. */
export function guardedPlan(selector: PathInput, root: unknown): Plan {
  const plan = planOf(selector, root);
  if (namesPrototype(plan)) refuse(selector);
  return plan;
}

export function namesPrototype(plan: Plan): boolean {
  return plan.some(({ named }) => named.includes('__proto__'));
}

/** Whether a path uses the syntax of selectors. Its twin is `IsSelector` in `types/select/plan.ts`. */
export function isSelector(path: PathInput): path is string {
  return (
    typeof path === 'string' &&
    MARK.test(path) &&
    planOfText(path).some(({ kind }) => kind !== 'key')
  );
}

/** The steps of a selector's text, cached. */
export function planOfText(text: string): Plan {
  const cached = cache.get(text);
  if (cached) return cached;
  if (text.length > LONGEST_CACHED) return parseNew(text);
  const copy = intern(text);
  const plan = parseNew(copy);
  if (cache.size >= MOST_CACHED) cache.clear();
  cache.set(copy, plan);
  return plan;
}

function parseNew(text: string): Plan {
  checkLength(text, text.length, MAX_CHARACTERS);
  const steps = parseSelector(text);
  checkLength(text, steps.length, MAX_KEYS);
  // `**.**` means `**`, and the walk counts on there being no two in a row.
  return steps.filter((step, at) => step !== DEEP || steps[at - 1] !== DEEP);
}
