import { indexOf } from '../path/keys';
import { type Container, isContainer, isEnumerable } from '../value/container';
import { isHidden } from '../value/fields';
import { track } from '../value/track';
import { globOf } from './glob';

/**
 * One part of a selector. An index of an array reaches `accepts` as a number, and no other key
 * does.
 */
export interface SelectorStep {
  /** One key, a choice of keys, a pattern of keys, some elements of an array, or `**`. */
  kind: 'key' | 'choice' | 'pattern' | 'elements' | 'deep';
  /** The keys that the step asks for by name. */
  named: readonly PropertyKey[];
  accepts: (key: PropertyKey, parent: Container) => boolean;
  /** The first and last index that the step may accept in an array of this length. */
  span?: (length: number) => Range;
}

/** A key or a value as it is written in a selector. */
export interface Name {
  text: string;
  isGlob: boolean;
}

/** The first and last of some indexes. A negative one counts from the end. */
export type Range = readonly [first: number, last: number];

export const DEEP: SelectorStep = { kind: 'deep', named: [], accepts: () => true };

/** `name`, `[0]` or `["a.b"]`. */
export function keyStep(key: PropertyKey): SelectorStep {
  const name = typeof key === 'number' ? `${key}` : key;
  const index = indexOf(name);
  return { kind: 'key', named: [name], accepts: (found) => found === name || found === index };
}

/** `a|b`, `user*` or `*!a|b`. */
export function namesStep(included: Name[], excluded: Name[]): SelectorStep {
  const [includes, excludes] = [matcherOf(included), matcherOf(excluded)];
  return {
    kind: included.some(({ isGlob }) => isGlob) ? 'pattern' : 'choice',
    named: literalsOf(included),
    accepts: (key) => includes(String(key)) && !excludes(String(key)),
  };
}

/** `[0-9]` or `[-1]`. `[!0]` is negated, and `[*]` is the negation of nothing. */
export function indexesStep(ranges: Range[], isNegated: boolean): SelectorStep {
  const within = (index: number, length: number) =>
    ranges.some(
      ([first, last]) => index >= fromStart(first, length) && index <= fromStart(last, length),
    );
  return {
    kind: 'elements',
    named: [],
    accepts: (key, list) =>
      typeof key === 'number' && within(key, Number(list.length)) !== isNegated,
    span: isNegated ? everyIndex : (length) => spanOf(ranges, length),
  };
}

/** `[type=reply]`. */
export function filterStep(field: string, values: Name[]): SelectorStep {
  const texts = new Set(literalsOf(values));
  return {
    kind: 'elements',
    named: [],
    accepts(key, list) {
      const element = typeof key === 'number' ? list[key] : undefined;
      if (!isContainer(element) || !(isEnumerable(element, field) || isHidden(element, field))) {
        track(element, field);
        return false;
      }
      const value = element[field];
      const hasText =
        typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
      return hasText && texts.has(`${value}`);
    },
    span: everyIndex,
  };
}

function matcherOf(names: Name[]): (key: string) => boolean {
  const literals = new Set(literalsOf(names));
  const globs = names.filter(({ isGlob }) => isGlob).map(({ text }) => globOf(text));
  return (key) => literals.has(key) || globs.some((matches) => matches(key));
}

function literalsOf(names: Name[]): string[] {
  return names.filter(({ isGlob }) => !isGlob).map(({ text }) => text);
}

function everyIndex(length: number): Range {
  return [0, length - 1];
}

function spanOf(ranges: Range[], length: number): Range {
  let [lowest, highest] = [length, -1];
  for (const [first, last] of ranges) {
    lowest = Math.min(lowest, fromStart(first, length));
    highest = Math.max(highest, fromStart(last, length));
  }
  return [Math.max(lowest, 0), Math.min(highest, length - 1)];
}

function fromStart(index: number, length: number): number {
  return index < 0 ? length + index : index;
}
