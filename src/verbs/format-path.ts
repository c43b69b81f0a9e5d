import { appendKey, textOf } from '../core/path/format';
import { keysOf } from '../core/path/keys';
import { checkLength, MAX_CHARACTERS } from '../core/path/limits';

/**
 * Writes keys as a path string, the inverse of `toPath`.
 *
 * @param keys Any keys, such as the `path` of a schema's issue.
 * @throws A `PathError` with the code `INVALID_VALUE` for a symbol, which has no text.
 * @example
 * formatPath(['hosts', 'eu.west', 0]); // 'hosts["eu.west"][0]'
 */
export function formatPath(keys: readonly PropertyKey[]): string {
  const text = keysOf(keys).reduce<string>(
    (before, key) => appendKey(before, textOf(key, keys)),
    '',
  );
  checkLength(keys, text.length, MAX_CHARACTERS);
  return text;
}
