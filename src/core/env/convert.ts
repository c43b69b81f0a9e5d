import { isContainer } from '../value/container';

/** What a variable's text gives: a value, or else what was wanted. Neither, if it counts as unset. */
export interface Conversion {
  value?: unknown;
  wanted?: string;
}

/** A kind of single value. `parse` gives `undefined` for text that is not of the kind. */
interface ScalarKind {
  one: string;
  many: string;
  parse: (text: string) => unknown;
  fits: (value: unknown) => boolean;
}

const SCALARS: Record<string, ScalarKind | undefined> = {
  number: {
    one: 'a finite number',
    many: 'finite numbers',
    parse: (text) => (text === '' ? undefined : Number(text)),
    fits: (value) => Number.isFinite(value),
  },
  boolean: {
    one: 'true/false, 1/0, yes/no or on/off',
    many: 'booleans',
    parse: (text) =>
      /^(true|1|yes|on)$/i.test(text) || (/^(false|0|no|off)$/i.test(text) ? false : undefined),
    fits: (value) => typeof value === 'boolean',
  },
  string: {
    one: 'text',
    many: 'strings',
    parse: (text) => text,
    fits: (value) => typeof value === 'string',
  },
};

/** Converts text to the kind of `model`, which is the value in the base. */
export function convert(text: string, model: unknown): Conversion {
  if (takesText(model)) return { value: text };
  const trimmed = text.trim();
  if (trimmed === '') return {};
  if (Array.isArray(model)) return convertList(trimmed, model);
  const kind = SCALARS[typeof model];
  const value = kind?.parse(trimmed);
  return kind?.fits(value) ? { value } : { wanted: kind?.one };
}

function takesText(model: unknown): boolean {
  return typeof model !== 'number' && typeof model !== 'boolean' && !Array.isArray(model);
}

/** The elements have the kind that all those of `model` have, if there is one. */
function convertList(text: string, model: unknown[]): Conversion {
  const elements = Object.values(model);
  const type = typeof elements[0];
  const kind = elements.every((each) => typeof each === type) ? SCALARS[type] : undefined;
  const needsJson = elements.some(isContainer);
  const list = text.startsWith('[')
    ? parseList(text)
    : needsJson
      ? undefined
      : text.split(',').map((each) => (kind ? kind.parse(each.trim()) : each.trim()));
  if (list && (!kind || list.every(kind.fits))) return { value: list };
  const forms = needsJson ? 'as JSON' : 'as JSON or with commas';
  return { wanted: `an array${kind ? ` of ${kind.many}` : ''}, ${forms}` };
}

function parseList(text: string): unknown[] | undefined {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's error quotes the text, which may be secret.
    return undefined;
  }
}
