import { type Container, isContainer } from './container';
import { kindOf } from './kind';

/** A longer message lists data, and searching it would cost the product of the two sizes. */
const LONGEST_MESSAGE = 1000;
/** Shorter text is part of too many words, so it counts only where it is a word of the message. */
const SHORTEST_PART = 4;

/**
 * Whether `message` shows text or a number from `values`, in any letter case. A schema may have trimmed,
 * cut or escaped what it quotes, so this goes word by word.
 */
export function shows(message: string, values: unknown[]): boolean {
  if (message.length > LONGEST_MESSAGE) return true;
  const shown = fold(message);
  const words = new Set(wordsOf(shown));
  const longWords = [...words].filter((word) => word.length >= SHORTEST_PART);
  const isShown = (part: string) =>
    part.length < SHORTEST_PART ? words.has(part) : shown.includes(part);

  for (const leaf of leavesOf(values)) {
    // Its elements are numbers, and there may be millions.
    if (ArrayBuffer.isView(leaf)) {
      if (/\d/.test(shown)) return true;
      continue;
    }
    const text = fold(String(leaf)).trim();
    const escaped = fold(JSON.stringify(String(leaf)).slice(1, -1)).trim();
    const parts = wordsOf(escaped === text ? text : `${text} ${escaped}`);
    if (parts.some(isShown) || longWords.some((word) => text.includes(word))) return true;
    if (
      text !== '' &&
      !/[\p{L}\p{N}]/u.test(text) &&
      (shown.includes(text) || shown.includes(escaped))
    )
      return true;
  }
  return false;
}

/** Upper case first, since `ß` and `SS` meet only there. */
function fold(text: string): string {
  return text.normalize('NFKC').toUpperCase().toLowerCase();
}

function wordsOf(text: string): string[] {
  return text.match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** The primitives and buffers at any depth. Built-ins such as dates count by their text. */
function* leavesOf(values: unknown[]): Generator<unknown> {
  // A set also visits what is added to it on the way.
  const found = new Set(values);
  for (const value of found) {
    if (value == null || typeof value === 'function') continue;
    if (!isContainer(value) || ArrayBuffer.isView(value)) yield value;
    else for (const child of childrenOf(value)) found.add(child);
  }
}

function childrenOf(value: Container): Iterable<unknown> {
  const kind = kindOf(value);
  // The kind has shown that it is iterable.
  if (kind === 'Map' || kind === 'Set') return value as unknown as Iterable<unknown>;
  if (kind === 'plain' || kind === 'array') return Object.values(value);
  const texts = [value.toJSON, value.toString].flatMap((method) => {
    try {
      const text = typeof method === 'function' ? method.call(value) : undefined;
      // A fresh object from each call could keep the search going for ever.
      const flat = isContainer(text) ? JSON.stringify(text) : text;
      return /^\[object /.test(flat) ? [] : [flat];
    } catch {
      return [];
    }
  });
  return [...Object.values(value), ...texts];
}
