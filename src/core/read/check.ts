import type { PathInput } from '../../../types/core/path/keys';
import type { Check, Issue, Outcome, Schema } from '../../../types/core/read/check';
import { describe } from '../path/format';
import { toPublicKey } from '../path/keys';
import type { Keys } from '../path/parse';
import { PathError } from '../path/path-error';
import { isContainer } from '../value/container';
import { shows } from '../value/leaks';
import { missing } from './missing';
import { read } from './read';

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

function invalid(issues: readonly Issue[], { keys, path, value }: Subject): PathError {
  const [issue = { message: 'The schema refused the value' }] = issues;
  const inner = (issue.path ?? []).map((each) => (typeof each === 'object' ? each?.key : each));
  const more = issues.length > 1 ? `, and ${issues.length - 1} more` : '';
  return new PathError(
    'INVALID_VALUE',
    inner.length > 0 ? [...keys, ...inner].map(toPublicKey) : path,
    safeMessage(issue, value, inner.length > 0 ? read(value, inner) : value) + more,
  );
}

/** Some schemas quote what they received. Data may be secret, and messages end up in logs. */
function safeMessage(issue: Issue, value: unknown, refused: unknown): string {
  // Beyond the standard, many issues say what was wanted, and what came after any transform.
  const { expected, input } = Object(issue);
  const data = [value, refused, input];
  if (!shows(issue.message, data)) return issue.message;
  const wanted =
    typeof expected === 'string' && !shows(expected, data) ? ` where it expected ${expected}` : '';
  return `The schema refused ${describe(refused)}${wanted}. Its message shows the data, so read it in error.issues`;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isContainer(value) && typeof value.then === 'function';
}
