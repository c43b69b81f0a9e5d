import type { PathInput } from '../../types/keys';
import { describe } from '../core/format';
import { PathError } from '../core/path-error';

/** Refuses a callback that is none, also where nothing matches and it would never be called. */
export function checkFunction(value: unknown, role: string, path: PathInput): void {
  if (typeof value !== 'function') refuseArgument(value, role, 'a function', path);
}

export function refuseArgument(
  value: unknown,
  role: string,
  wanted: string,
  path: PathInput,
): never {
  throw new PathError(
    'INVALID_VALUE',
    path,
    `Cannot use ${typeof value === 'number' ? 'this number' : describe(value)} as the ${role}. Pass ${wanted}`,
  );
}
