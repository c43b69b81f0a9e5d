import type { CellOptions } from '../../types/cell/create-cell';
import type { PathInput } from '../../types/core/path/keys';
import { refuseArgument } from '../core/path/arguments';
import { PathError } from '../core/path/path-error';
import { ask, conclude, isSchema, settled } from '../core/read/check';

/** Throws unless the cell may hold `value`. `path` is that of the write, for the error. */
export type Validator = (value: unknown, path: PathInput) => void;

export function validatorOf(options: CellOptions<unknown> | undefined): Validator | undefined {
  // A validator in the place of the options would otherwise be ignored.
  if (options != null && (typeof options !== 'object' || isSchema(options))) {
    refuseArgument(options, 'options', '{ validate }', []);
  }
  const check = options?.validate;
  if (check === undefined) return undefined;
  // Some schemas are functions, so the schema comes first.
  if (isSchema(check)) {
    return (value, path) => {
      const subject = { root: value, keys: [], path, value };
      // The core would report `undefined` as a missing path, but here it is a wrong value, as `null` is.
      conclude(check, atOnce(ask(check, subject), path), { ...subject, value: value ?? null });
    };
  }
  if (typeof check !== 'function') {
    refuseArgument(check, 'validator', 'a predicate or a Standard Schema', []);
  }
  return (value, path) => {
    if (!atOnce(check(value), path)) {
      throw new PathError('INVALID_VALUE', path, 'The validator of the cell refused the value');
    }
  };
}

function atOnce(answer: unknown, path: PathInput): unknown {
  return settled(answer, path, 'Check before you write, or have it report an issue', 'validator');
}
