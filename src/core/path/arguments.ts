import type { PathInput } from '../../../types/core/path/keys';
import { isList } from '../value/kind';
import { describe } from './format';
import { PathError } from './path-error';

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

/** The paths among arguments that are each a path or a list of paths. */
export function pathsIn<Path>(args: readonly (Path | readonly Path[])[]): Path[] {
  // `isList` cannot tell the compiler what the elements are.
  return args.flatMap((each) => (isList(each) ? [].slice.call(each) : [each as Path]));
}
