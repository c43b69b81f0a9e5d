import type { PathInput } from '../../../types/keys';
import { refuse } from '../../core/guard';
import { toKey, toPublicKey } from '../../core/keys';
import { refuseArgument } from '../../select/arguments';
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
export function keyArgument(key: unknown, path: PathInput): string | symbol {
  checkArgument(key, KEY, 'key', path);
  if (key === '__proto__') refuse(path);
  return toPublicKey(toKey(key));
}
