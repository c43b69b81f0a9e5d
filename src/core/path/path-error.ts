import type { PathInput } from '../../../types/core/path/keys';
import type { Issue } from '../../../types/core/read/check';
import { appendName, toKey } from './key';

/** Why a {@link PathError} was thrown. */
export type PathErrorCode =
  | 'UNSAFE_PATH'
  | 'INDEX_TOO_LARGE'
  | 'PATH_TOO_LONG'
  | 'MISSING'
  | 'INVALID_VALUE'
  | 'INVALID_SELECTOR'
  | 'INVALID_POINTER'
  | 'CYCLE';

/**
 * The error that keytrail throws. Its message shows no data, and masks what a schema quotes.
 *
 * @example
 * try {
 *   set({}, '__proto__.admin', true);
 * } catch (error) {
 *   if (error instanceof PathError) console.log(error.code); // UNSAFE_PATH
 * }
 */
export class PathError extends Error {
  declare readonly code: PathErrorCode;
  /** The path as it was passed in, or the keys of the place that a selector or a walk reached. */
  declare readonly path: PathInput;
  /**
   * What the schema of `getAs` found, or each bad `field` of `extract` and `fromEnv`. A schema's own
   * issues may show values, so it is not enumerable.
   */
  declare readonly issues?: readonly (Issue & { readonly field?: string })[];

  constructor(code: PathErrorCode, path: PathInput, problem: string) {
    const text = Array.isArray(path)
      ? path.reduce((before, key) => appendName(before, String(toKey(key))), '')
      : String(toKey(path));
    super(`${problem} (path: ${text.length > 100 ? `${text.slice(0, 100)}…` : text})`);
    this.name = 'PathError';
    this.code = code;
    this.path = path;
  }
}
