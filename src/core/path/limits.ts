import type { PathInput } from '../../../types/core/path/keys';
import { PathError } from './path-error';

export const MAX_CHARACTERS = 100_000;
export const MAX_KEYS = 10_000;

/** The most holes that one write may open in an array. */
export const MAX_HOLES = 100_000;
/** The most holes that one call may open in all. */
export const MAX_HOLES_IN_CALL = 1_000_000;

/** Refuses a path that has more characters or keys than `limit`. */
export function checkLength(path: PathInput, length: number, limit: number): void {
  if (length > limit) {
    throw new PathError(
      'PATH_TOO_LONG',
      path,
      'The path is too long. Use at most 100,000 characters and 10,000 keys',
    );
  }
}
