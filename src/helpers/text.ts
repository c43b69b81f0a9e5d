// biome-ignore-all lint/suspicious/noShadowRestrictedNames: the names are lodash's
import { toKey } from '../core/path/key';

/**
 * Reads an integer, in base 10 unless the text starts with `0x`. Unlike the global one, it can be
 * passed to `map`.
 *
 * @example
 * ['6', '08', '10'].map(parseInt); // [6, 8, 10]
 */
export function parseInt(text: string | null | undefined, radix?: number): number;
export function parseInt(text: unknown, radix?: number, list?: unknown): number {
  return Number.parseInt(toText(text), list ? 0 : radix);
}

/**
 * Whether the text, or its part before `position`, ends with `target`. `null` and `undefined` are
 * empty texts.
 *
 * @example
 * endsWith('notes.txt', 'notes', 5); // true
 */
export function endsWith(
  text: string | null | undefined,
  target: string | number,
  position?: number,
): boolean {
  return toText(text).endsWith(spell(target), position);
}

const ENTITIES = [
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#39;'],
] as const;

/**
 * Replaces `&`, `<`, `>`, `"` and `'` by their HTML entities.
 *
 * @example
 * escape('a < b'); // 'a &lt; b'
 */
export function escape(text: string | null | undefined): string {
  // `&` goes first, or it would be found in the other entities.
  return ENTITIES.reduce((done, [sign, entity]) => done.replaceAll(sign, entity), toText(text));
}

/**
 * Undoes `escape`. Other entities stay as they are.
 *
 * @example
 * unescape('a &lt; b'); // 'a < b'
 */
export function unescape(text: string | null | undefined): string {
  // `&` goes last, or it would start new entities.
  return ENTITIES.reduceRight(
    (done, [sign, entity]) => done.replaceAll(entity, sign),
    toText(text),
  );
}

function toText(value: unknown): string {
  return value == null ? '' : spell(value);
}

/** Any value as lodash spells it, which is as a key, but for the elements of an array. */
function spell(value: unknown): string {
  return Array.isArray(value) ? Array.from(value, spell).join() : String(toKey(value));
}
