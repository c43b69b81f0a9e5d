import type { PathInput } from '../../../types/core/path/keys';
import { appendName } from './key';
import { indexOf } from './keys';
import { PathError } from './path-error';

/** The text of the path `before` and one more key: in brackets if `asIndex`, and quoted if it must be. */
export function appendKey(before: string, key: string, asIndex = indexOf(key) >= 0): string {
  return asIndex ? `${before}[${key}]` : appendName(before, key);
}

/** Keys as the text of a path, for a message. */
export function pathText(keys: readonly PropertyKey[]): string {
  const text = keys.reduce<string>((before, key) => appendKey(before, String(key)), '');
  return clip(text, 100) || 'the root';
}

/** A key of `path` as text. A symbol has none. */
export function textOf(key: PropertyKey, path: PathInput): string {
  if (typeof key === 'symbol') {
    throw new PathError(
      'INVALID_VALUE',
      path,
      'A symbol cannot be written as text. Keep the path as an array',
    );
  }
  return `${key}`;
}

/** Says what kind of thing a value is, for a message, without showing the value. */
export function describe(value: unknown): string {
  if (value == null) return `${value}`;
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Shortens text that may be as long as a path, for a message. */
export function clip(text: string, length = 40): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
