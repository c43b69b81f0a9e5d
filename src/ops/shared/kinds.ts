import type { Container } from '../../core/value/container';
import { hasProperties, kindOf } from '../../core/value/kind';

/** The values that an operation works on. */
export interface Kind<Value> {
  /** How a message calls them. */
  name: string;
  includes: (value: unknown) => value is Value;
}

export const NUMBER: Kind<number> = {
  name: 'a number',
  includes: (value) => typeof value === 'number',
};

export const STRING: Kind<string> = {
  name: 'a string',
  includes: (value) => typeof value === 'string',
};

export const BOOLEAN: Kind<boolean> = {
  name: 'a boolean',
  includes: (value) => typeof value === 'boolean',
};

export const ARRAY: Kind<unknown[]> = {
  name: 'an array',
  includes: (value) => Array.isArray(value),
};

/** A plain object, an instance of a class or an error, but no array, `Date` or `Map`. */
export const OBJECT: Kind<Container> = {
  name: 'an object of properties',
  includes: (value): value is Container => hasProperties(value) && !Array.isArray(value),
};

export const OBJECT_OR_ARRAY: Kind<Container> = {
  name: 'an object of properties or an array',
  includes: hasProperties,
};

/** Whether a value is a `Date`, of this realm or another. */
export function isDateValue(value: unknown): value is Date {
  return kindOf(value) === 'Date';
}
