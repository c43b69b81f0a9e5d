import type { PathInput } from '../../../types/core/path/keys';
import type { Check, Issue, Outcome, Schema } from '../../../types/core/read/check';
import { describe } from '../path/format';
import { toPublicKey } from '../path/keys';
import type { Keys } from '../path/parse';
import { PathError } from '../path/path-error';
import { isContainer } from '../value/container';
import { explain } from './issue';
import { missing } from './missing';

/** A value that was read in order to be checked, and where. */
export interface Subject {
  root: unknown;
  keys: Keys;
  path: PathInput;
  value: unknown;
}

/** Runs a check. What it answers, or what its promise gives, is for `conclude`. */
export function ask(check: Check, { value, path }: Subject): unknown {
  // Some schemas are functions, so the schema comes first.
  if (isSchema(check)) return check['~standard'].validate(value);
  if (typeof check === 'function') return check(value);
  throw new PathError(
    'INVALID_VALUE',
    path,
    `Cannot check with ${describe(check)}. Pass a type guard or a Standard Schema`,
  );
}

/** The `answer` of a check, for a caller that cannot wait. A promise is refused, with `advice`. */
export function settled(answer: unknown, path: PathInput, advice: string, name = 'check'): unknown {
  if (!isThenable(answer)) return answer;
  // Nobody will await it, and an unhandled rejection would end the process.
  answer.then(undefined, () => {});
  // When its synchronous run throws, zod runs again and answers by promise.
  throw new PathError(
    'INVALID_VALUE',
    path,
    `The ${name} is asynchronous, or a refine or transform in it threw. ${advice}`,
  );
}

/** The checked value, or else the error for the check's `answer`. */
export function conclude(check: Check, answer: unknown, subject: Subject): unknown {
  const { root, keys, path, value } = subject;
  if (!isSchema(check)) {
    if (answer) return value;
    throw value === undefined
      ? missing(root, keys, path)
      : new PathError('INVALID_VALUE', path, `The type guard refused ${describe(value)}`);
  }
  // This is what the standard has a schema answer.
  const outcome = answer as Outcome;
  if (!outcome.issues) return outcome.value;
  const error = value === undefined ? missing(root, keys, path) : invalid(outcome.issues, subject);
  // Loggers print what is enumerable, and issues may hold the data.
  throw Object.defineProperty(error, 'issues', { value: outcome.issues, configurable: true });
}

export function isSchema(check: unknown): check is Schema {
  return isContainer(check) && '~standard' in check;
}

function invalid(issues: readonly Issue[], subject: Subject): PathError {
  const [issue = { message: 'The schema refused the value' }] = issues;
  const { keys, message } = explain(issue, subject);
  const more = issues.length > 1 ? `, and ${issues.length - 1} more` : '';
  const hint = message === issue.message ? '' : '. The whole text is in error.issues';
  return new PathError(
    'INVALID_VALUE',
    keys.length > subject.keys.length ? keys.map(toPublicKey) : subject.path,
    (hint ? message.replace(/\.$/, '') : message) + more + hint,
  );
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isContainer(value) && typeof value.then === 'function';
}
