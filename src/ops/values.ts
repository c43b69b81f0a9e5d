import type { PathInput } from '../../types/core/path/keys';
import type { PathOf } from '../../types/ops/paths';
import { checkArgument } from './shared/arguments';
import { replaceEach } from './shared/change-each';
import { BOOLEAN, type Kind, NUMBER, STRING } from './shared/kinds';

/**
 * Adds `amount` to a number. A missing number counts as 0. Returns the object.
 *
 * @example
 * increment({ stats: { visits: 1 } }, 'stats.visits'); // { stats: { visits: 2 } }
 */
export function increment<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'number'>,
  amount?: number,
): T;
export function increment(object: unknown, path: PathInput, amount = 1): unknown {
  checkArgument(amount, AMOUNT, 'amount', path);
  return replaceEach(object, path, NUMBER, (value) => value + amount, 0);
}

/**
 * Takes `amount` from a number. A missing number counts as 0. Returns the object.
 *
 * @example
 * decrement(shop, 'items[*].stock', 2);
 */
export function decrement<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'number'>,
  amount?: number,
): T;
export function decrement(object: unknown, path: PathInput, amount = 1): unknown {
  checkArgument(amount, AMOUNT, 'amount', path);
  return replaceEach(object, path, NUMBER, (value) => value - amount, 0);
}

/**
 * Negates a boolean. A missing one counts as `false`. Returns the object.
 *
 * @example
 * toggleBoolean(settings, 'theme.dark');
 */
export function toggleBoolean<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'boolean'>,
): T;
export function toggleBoolean(object: unknown, path: PathInput): unknown {
  return replaceEach(object, path, BOOLEAN, (value) => !value, false);
}

/**
 * Adds text to the end of a string. A missing string counts as empty. Returns the object.
 *
 * @example
 * appendString(post, 'title', ' (draft)');
 */
export function appendString<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'string'>,
  text: string,
): T;
export function appendString(object: unknown, path: PathInput, text: string): unknown {
  checkArgument(text, STRING, 'text', path);
  return replaceEach(object, path, STRING, (value) => value + text, '');
}

/**
 * Takes the white space off both ends of a string. Returns the object.
 *
 * @example
 * trim(form, 'fields.*');
 */
export function trim<T, const P extends PathInput>(object: T, path: PathOf<T, P, 'string'>): T;
export function trim(object: unknown, path: PathInput): unknown {
  return replaceEach(object, path, STRING, (value) => value.trim());
}

/**
 * Turns a string to upper case. Returns the object.
 *
 * @example
 * toUpperCase(order, 'address.country');
 */
export function toUpperCase<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'string'>,
): T;
export function toUpperCase(object: unknown, path: PathInput): unknown {
  return replaceEach(object, path, STRING, (value) => value.toUpperCase());
}

/**
 * Turns a string to lower case. Returns the object.
 *
 * @example
 * toLowerCase(team, 'users[*].email');
 */
export function toLowerCase<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'string'>,
): T;
export function toLowerCase(object: unknown, path: PathInput): unknown {
  return replaceEach(object, path, STRING, (value) => value.toLowerCase());
}

const AMOUNT: Kind<number> = {
  name: 'a finite number',
  includes: (value): value is number => Number.isFinite(value),
};
