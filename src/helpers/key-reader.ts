import type { PathInput } from '../../types/core/path/keys';
import { describe } from '../core/path/format';
import { readerOf } from '../core/read/bind-path';

/** The function that reads `path`, for a helper that takes a function or a path. */
export function keyReader(path: PathInput, helper: string): (value: unknown) => unknown {
  if (Array.isArray(path) || ['string', 'number', 'symbol'].includes(typeof path)) {
    return readerOf(path);
  }
  throw new TypeError(`Cannot read by ${describe(path)}. Pass a function or a path to ${helper}`);
}
