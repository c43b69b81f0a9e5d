import type { PathInput } from '../../../types/core/path/keys';
import { refuseArgument } from '../../core/path/arguments';
import { toKey, unboxed } from '../../core/path/key';
import { toPublicKey } from '../../core/path/keys';
import { kindOf } from '../../core/value/kind';
import { refuse } from '../../core/write/guard';
import type { Kind } from './kinds';

export const INDEX: Kind<number> = {
  name: 'a whole number',
  includes: (value): value is number => Number.isInteger(value),
};

export const KEY: Kind<PropertyKey> = {
  name: 'a string, a number or a symbol',
  includes: (value) =>
    typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol',
};

/** Refuses an argument of the wrong kind, also where nothing matches. */
export function checkArgument<Value>(
  value: unknown,
  kind: Kind<Value>,
  role: string,
  path: PathInput,
): asserts value is Value {
  if (!kind.includes(value)) refuseArgument(value, role, kind.name, path);
}

/** An argument that names a key to be written, as the key that an object would list. */
export function keyArgument(given: unknown, path: PathInput): string | symbol {
  const key = kindOf(given) === 'String' ? String(given) : unboxed(given);
  checkArgument(key, KEY, 'key', path);
  if (key === '__proto__') refuse(path);
  return toPublicKey(toKey(key));
}
