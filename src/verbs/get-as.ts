import type { Exact } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { Check, Output } from '../../types/core/read/check';
import type { CheckedPath } from '../../types/core/read/checked-path';
import type { WithFallback } from '../../types/core/value/defined';
import { keysOf } from '../core/path/keys';
import { ask, conclude, settled } from '../core/read/check';
import { read } from '../core/read/read';

/**
 * Reads the value at a path and checks it with a type guard or a Standard Schema, or throws.
 *
 * @param check A type guard, or a Standard Schema such as one from zod or valibot.
 * @throws A `PathError`: `INVALID_VALUE` if the check refuses the value or is asynchronous,
 * `MISSING` if there is no value and the check requires one.
 * @example
 * getAs(json, 'repository.stars', z.number()); // number
 */
export function getAs<T, const P extends PathInput, Checker extends Check>(
  object: T,
  path: CheckedPath<T, P>,
  check: Checker,
): Output<Checker>;
/**
 * Like `getAs`, but returns `fallback` where the path reads `undefined`. A wrong value still throws.
 *
 * @param check A type guard, or a Standard Schema such as one from zod or valibot.
 * @param fallback Returned, unchecked, where the path reads `undefined`.
 * @throws A `PathError` with the code `INVALID_VALUE` if the check refuses the value or is
 * asynchronous.
 * @example
 * getAs(json, 'repository.topics', z.array(z.string()), []); // string[]
 */
export function getAs<T, const P extends PathInput, Checker extends Check, Fallback extends Exact>(
  object: T,
  path: CheckedPath<T, P>,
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
  const subject = { root: object, keys, path, value };
  const answer = settled(
    ask(check, subject),
    path,
    'Use getAsAsync, which gives the result or the error',
  );
  return conclude(check, answer, subject);
}

/**
 * Like `getAs`, but also takes an asynchronous schema, such as any of yup's.
 *
 * @param check A type guard, or a Standard Schema such as one from zod or valibot.
 * @throws Rejects with a `PathError`: `INVALID_VALUE` if the check refuses the value, `MISSING` if
 * there is no value and the check requires one.
 * @example
 * await getAsAsync(json, 'repository.stars', yup.number().required()); // number
 */
export function getAsAsync<T, const P extends PathInput, Checker extends Check>(
  object: T,
  path: CheckedPath<T, P>,
  check: Checker,
): Promise<Output<Checker>>;
/**
 * Like `getAsAsync`, but returns `fallback` where the path reads `undefined`. A wrong value still rejects.
 *
 * @param check A type guard, or a Standard Schema such as one from zod or valibot.
 * @param fallback Returned, unchecked, where the path reads `undefined`.
 * @throws Rejects with a `PathError` with the code `INVALID_VALUE` if the check refuses the value.
 * @example
 * await getAsAsync(json, 'repository.name', yup.string().required(), 'unnamed'); // string
 */
export function getAsAsync<
  T,
  const P extends PathInput,
  Checker extends Check,
  Fallback extends Exact,
>(
  object: T,
  path: CheckedPath<T, P>,
  check: Checker,
  fallback: Fallback,
): Promise<WithFallback<Output<Checker>, Fallback>>;
export async function getAsAsync(
  object: unknown,
  path: PathInput,
  check: Check,
  ...fallback: unknown[]
): Promise<unknown> {
  const keys = keysOf(path, object);
  const subject = { root: object, keys, path, value: read(object, keys) };
  if (subject.value === undefined && fallback.length > 0) return fallback[0];
  return conclude(check, await ask(check, subject), subject);
}
