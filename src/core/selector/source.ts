import type { PathInput } from '../../../types/core/path/keys';
import { admits, intern, type ParseCache } from '../path/cache';
import { keysOf } from '../path/keys';
import type { Keys } from '../path/parse';
import { type Plan, selectorPlan } from './plan';

/** A path that may be a selector, parsed: the `plan` of a selector, or else the `keys` of a path. */
export interface FieldSource {
  readonly plan: Plan | undefined;
  readonly keys: Keys;
}

/** An entry keeps its plan alive, so it weighs as much as one in the cache of plans. */
const CHARACTER_WEIGHT = 60;
const cache: ParseCache<FieldSource> = new Map();

/** Parses a path or a selector. One look-up is faster than searching the text for wildcards each time. */
export function sourceOf(text: string): FieldSource {
  const cached = cache.get(text);
  if (cached) return cached;
  if (!admits(cache, text, (text.length + 1) * CHARACTER_WEIGHT)) return parseSource(text);
  const copy = intern(text);
  const source = parseSource(copy);
  cache.set(copy, source);
  return source;
}

function parseSource(path: PathInput): FieldSource {
  const plan = selectorPlan(path);
  return { plan, keys: plan ? [] : keysOf(path) };
}
