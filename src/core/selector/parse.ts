import { tokenize } from '../path/tokenize';
import { fail, type Scanner, skip, take } from './scanner';
import {
  DEEP,
  filterStep,
  indexesStep,
  keyStep,
  type Name,
  namesStep,
  type Range,
  type SelectorStep,
} from './steps';

/** A part between dots that is all one key, or `**`. */
const WHOLE_PART = /(?:\*\*|[^.[\]*|]*)(?=[.[\]]|$)/y;
const DOTTED_NAME = /[^.[\]|!]+/y;
const ENCLOSED_NAME = /-?\d+\.\d+|[^.[\]|!="'][^.[\]|!=]*/y;
const VALUE = /[^[\]|="'][^[\]|=]*/y;
const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/y;
const INDEX_OR_RANGE = /(?:-\d+|\d+(?:-\d+)?)(?=[|\]]|$)/y;
/** What only an index can be, up to the end of a name. A plain number may also be a key. */
const COUNTED = /(?:-\d+|\d+-\d*)(?=[|\]]|$)/y;
const PLAIN_NUMBERS = /(?:\d+\|)*/y;
const QUOTE_IT = 'Quote a key that holds such a character, as in ["a.b"]';

/**
 * Splits a selector into steps, in one pass. A path gives the keys that `tokenize` does, unless its
 * brackets are malformed. Its twin for the compiler is `ParseSelector` in `types/core/selector/parse.ts`.
 */
export function parseSelector(text: string): SelectorStep[] {
  const scanner = { text, at: 0 };
  const steps = text[0] === '[' ? [] : [dotted(scanner)];
  while (scanner.at < text.length) {
    if (take(scanner, /\[](?=\.|$)/y)) steps.push(keyStep(''));
    else if (take(scanner, /\[|\.\[(?!])/y)) steps.push(bracketed(scanner));
    else if (skip(scanner, '.')) steps.push(dotted(scanner));
    else fail(scanner, 'Expected "." or "["', QUOTE_IT);
  }
  return steps;
}

function dotted(scanner: Scanner): SelectorStep {
  const whole = take(scanner, WHOLE_PART);
  if (whole !== undefined) return whole === '**' ? DEEP : keyStep(whole);
  return pattern(scanner, names(scanner, DOTTED_NAME), DOTTED_NAME);
}

function bracketed(scanner: Scanner): SelectorStep {
  if (skip(scanner, '*]')) return indexesStep([], true);
  const step = startsIndexes(scanner) ? indexes(scanner) : enclosed(scanner);
  if (!skip(scanner, ']')) fail(scanner, 'Expected "]"', `Close the bracket. ${QUOTE_IT}`);
  return step;
}

function startsIndexes({ text, at }: Scanner): boolean {
  const ahead = { text, at };
  take(ahead, PLAIN_NUMBERS);
  return text[at] === '!' || take(ahead, COUNTED) !== undefined;
}

function indexes(scanner: Scanner): SelectorStep {
  const isNegated = skip(scanner, '!');
  const ranges = [range(scanner)];
  while (skip(scanner, '|')) ranges.push(range(scanner));
  return indexesStep(ranges, isNegated);
}

function range(scanner: Scanner): Range {
  const { at } = scanner;
  const text = take(scanner, INDEX_OR_RANGE);
  if (text === undefined || /^-0+$/.test(text))
    fail(scanner, 'Expected an index', 'Write one as in [0], [-1] or [0-9]', at);
  const [first, last = first] = text[0] === '-' ? [+text] : text.split('-').map(Number);
  if (first > last) fail(scanner, 'The range runs backwards', 'Put the lower index first', at);
  return [first, last];
}

function enclosed(scanner: Scanner): SelectorStep {
  const found = names(scanner, ENCLOSED_NAME);
  const [{ text, isGlob }] = found;
  if (found.length > 1 || isGlob) return pattern(scanner, found, ENCLOSED_NAME);
  return skip(scanner, '=') ? filterStep(text, names(scanner, VALUE)) : keyStep(text);
}

function pattern(scanner: Scanner, included: Name[], bare: RegExp): SelectorStep {
  const excludes = included.some(({ isGlob }) => isGlob) && skip(scanner, '!');
  return namesStep(included, excludes ? names(scanner, bare) : []);
}

function names(scanner: Scanner, bare: RegExp): Name[] {
  const found = [name(scanner, bare)];
  while (skip(scanner, '|')) found.push(name(scanner, bare));
  return found;
}

function name(scanner: Scanner, bare: RegExp): Name {
  const { at } = scanner;
  const quoted = bare === DOTTED_NAME ? undefined : take(scanner, QUOTED);
  if (quoted) return { text: tokenize(`[${quoted}]`)[0], isGlob: false };
  if (bare === ENCLOSED_NAME && take(scanner, COUNTED))
    fail(scanner, 'Expected a key', 'Keep ranges and negative indexes apart from keys', at);
  const text = take(scanner, bare);
  if (text === undefined) {
    if (take(scanner, /["']/y)) fail(scanner, 'The quote is not closed', 'Close it', at);
    fail(
      scanner,
      `Expected a ${bare === VALUE ? 'value' : 'key'}`,
      'Write "" in brackets for an empty one',
    );
  }
  if (bare === VALUE && text.includes('*'))
    fail(scanner, 'A value takes no "*"', 'Quote a value that holds one', at + text.indexOf('*'));
  if (text.includes('**'))
    fail(scanner, 'Misplaced "**"', 'Put it alone between dots', at + text.indexOf('**'));
  return { text, isGlob: text.includes('*') };
}
