import type { Issue } from '../../../types/core/read/check';
import type { Keys } from '../path/parse';
import { childOf, isContainer } from '../value/container';
import { kindOf } from '../value/kind';
import { indexValues, mask, type ValueIndex } from '../value/leaks';

/** Beyond the standard, these are the fields in which zod and valibot say what the schema wants. */
const WANTED =
  'expected values options minimum maximum divisor format pattern prefix suffix includes';

/** A long list may have an issue for each element, so the issues of one subject share one search of it. */
const indexes = new WeakMap<object, ValueIndex>();

/**
 * One issue that a schema found in the value of `subject`: the keys of its place from the
 * root, and its message with the data masked.
 */
export function explain(
  issue: Issue,
  subject: { keys: Keys; value: unknown },
): { keys: PropertyKey[]; message: string } {
  const { keys, value } = subject;
  const around = indexes.get(subject) ?? indexValues(value);
  indexes.set(subject, around);
  const [inner, refused] = locate(issue, value);
  const place = [...keys, ...inner];
  const fields = Object(issue);
  const message = mask(String(issue.message), {
    // The `input` is what came after any transform. Where a key was refused, the path shows it anyway.
    refused: fields.input === inner.at(-1) ? [refused] : [refused, fields.input],
    around,
    wanted: WANTED.split(' ')
      .flatMap((name) => fields[name] ?? [])
      .filter((each) => !isContainer(each)),
    names: place.map(String),
  });
  return { keys: place, message };
}

/** The keys of an issue as far as a path can spell them, and the part of `value` that they lead to. */
function locate(issue: Issue, value: unknown): [keys: PropertyKey[], refused: unknown] {
  const keys: PropertyKey[] = [];
  let node = value;
  for (const segment of issue.path ?? []) {
    const key: unknown = typeof segment === 'object' ? segment?.key : segment;
    const kind = kindOf(node);
    // A member of a set has no key, and that of an entry of a map may be any value.
    if (kind === 'Set' || !isKey(key)) break;
    keys.push(key);
    // The kind has shown that it is a map.
    if (kind === 'Map') node = (node as Map<unknown, unknown>).get(key);
    // A path that goes on into text leads into what the schema parsed from it, so the text stays.
    else if (isContainer(node)) node = childOf(node, key);
  }
  return [keys, node];
}

function isKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}
