import type { PathInput } from '../../types/core/path/keys';
import type { ParsePath } from '../../types/verbs/to-path';
import { splitPath } from '../core/path/split';

/**
 * Splits a path into a new array of its keys.
 *
 * @example
 * toPath('a[0]["b.c"]'); // ['a', '0', 'b.c']
 */
export function toPath<const P extends PathInput | null | undefined>(path: P): ParsePath<P>;
export function toPath(path: PathInput | null | undefined): (string | symbol)[] {
  return path == null ? [] : splitPath(path);
}
