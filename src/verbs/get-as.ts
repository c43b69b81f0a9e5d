import type { PathParameter } from '../../types/checked-path';
import type { Exact, WithFallback } from '../../types/get';
import type { PathInput } from '../../types/keys';
import type { Check, Issue, Outcome, Output, Schema } from '../../types/schema';
import { isContainer } from '../core/container';
import { describe } from '../core/format';
import { keysOf, toPublicKey } from '../core/keys';
import { missing } from '../core/missing';
import type { Keys } from '../core/parse';
import { PathError } from '../core/path-error';
import { read } from '../core/read';

/**
 * Reads the value at a path and checks it with a type guard or a Standard Schema, or throws.
 *
 * @example
 * getAs(json, 'repository.stars', z.number()); // number
 */
export function getAs<T, const P extends PathInput, Checker extends Check>(
  object: T,
  path: PathParameter<T, P>['path'],
  check: Checker,
): Output<Checker>;
/**
 * Like `getAs`, but returns `fallback` where the path reads `undefined`. A wrong value still throws.
 *
 * @example
 * getAs(json, 'repository.topics', z.array(z.string()), []); // string[]
 */
export function getAs<T, const P extends PathInput, Checker extends Check, Fallback extends Exact>(
  object: T,
  path: PathParameter<T, P>['path'],
  check: Checker,
  fallback: Fallback,
): WithFallback<Output<Checker>, Fallback>;
export function getAs(
  object: unknown,
  path: PathInput,
  check: Check,
  ...fallback: unknown[]
): unknown {
  const keys = keysOf(path, object);
  const value = read(object, keys);
  if (value === undefined && fallback.length > 0) return fallback[0];
  // An absent value is checked too, since a schema may allow it or have a default of its own.
  const outcome = validate(value, check, path);
  if (!outcome.issues) return outcome.value;
  throw value === undefined
    ? missing(object, keys, path)
    : invalid(value, outcome.issues, keys, path);
}

function validate(value: unknown, check: Check, path: PathInput): Outcome {
  // Some schemas are functions, so the schema comes first.
  if (isSchema(check)) return settled(check['~standard'].validate(value), path);
  if (typeof check !== 'function') {
    throw new PathError(
      'INVALID_VALUE',
      path,
      `Cannot check with ${describe(check)}. Pass a type guard or a Standard Schema`,
    );
  }
  return settled(check(value), path)
    ? { value }
    : { issues: [{ message: `The type guard refused ${describe(value)}` }] };
}

function isSchema(check: unknown): check is Schema {
  return isContainer(check) && '~standard' in check;
}

function settled<Answer>(answer: Answer | PromiseLike<Answer>, path: PathInput): Answer {
  if (!isThenable(answer)) return answer;
  // Nobody will await it, and an unhandled rejection would end the process.
  answer.then(undefined, () => {});
  throw new PathError(
    'INVALID_VALUE',
    path,
    'The check is asynchronous. Read the value with get, and await the check yourself',
  );
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isContainer(value) && typeof value.then === 'function';
}

function invalid(value: unknown, issues: readonly Issue[], keys: Keys, path: PathInput): PathError {
  const [{ message, path: segments = [] } = { message: 'The schema refused the value' }] = issues;
  const inner = segments.map((segment) => (typeof segment === 'object' ? segment?.key : segment));
  const more = issues.length > 1 ? `, and ${issues.length - 1} more` : '';
  return new PathError(
    'INVALID_VALUE',
    inner.length > 0 ? [...keys, ...inner].map(toPublicKey) : path,
    withoutValue(message, inner.length > 0 ? read(value, inner) : value) + more,
  );
}

/** Some schemas quote what they received. Data may be secret, and messages end up in logs. */
function withoutValue(message: string, received: unknown): string {
  const kind = describe(received);
  if (typeof received === 'string')
    return message.replaceAll(`"${received}"`, kind).replaceAll(JSON.stringify(received), kind);
  if (received == null || isContainer(received)) return message;
  return message.replaceAll(`eceived ${String(received)}`, `eceived ${kind}`);
}
