import type { EveryValue } from '../../compiler/any';
import type { Remembered } from '../../compiler/phantom';
import type { HasEntries } from './keys-in';
import type { Unnarrowed } from './narrowed-from';

/** Whether a member of a union is missing, or an object that has only the keys that it declares. */
export type IsPlain<T> = T extends Primitive | AnyFunction
  ? false
  : [Remembered<T>] extends [never]
    ? HasEntries<T> extends true
      ? false
      : true
    : false;

export type Nullish = null | undefined | void;

export type Primitive = string | number | boolean | bigint | symbol;

/** `string`, `number` or `boolean` for a literal of that type, and else `Otherwise`. */
export type PrimitiveOf<Literal, Otherwise> = Literal extends string
  ? string
  : Literal extends number
    ? number
    : Literal extends boolean
      ? boolean
      : Otherwise;

export type AnyFunction = (...args: never) => unknown;

/** Whether a type says nothing of its keys: `any`, `unknown`, `object` or `{}`. */
export type IsOpaque<T> = EveryValue extends T
  ? true
  : [keyof T] extends [never]
    ? object extends T
      ? true
      : false
    : false;

/** Whether one member of a union was narrowed from a type that says nothing of its keys. */
export type WasOpaque<T> = IsOpaque<Unnarrowed<T>>;

/** What `result` makes of a value: a function gives way to what it returns. */
export type Called<T> = T extends Nullish
  ? T
  : T extends (...args: never) => infer Returned
    ? Returned
    : T;

/** The types whose methods can be read but are not suggested. */
export type Builtin =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | readonly unknown[]
  | AnyFunction
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | WeakMap<never, unknown>
  | WeakSet<never>
  | Promise<unknown>
  | ArrayBufferView;

/**
 * The standard keys of an error, if `T` is one. Its type shows them as ordinary properties, but they
 * may be inherited, or hidden from `for...in`. A type literal with such keys is plain data.
 */
export type ErrorKeys<T> = 'stack' extends keyof T
  ? T extends Record<string, unknown>
    ? never
    : T extends Error
      ? keyof T & (keyof Error | (T extends { errors: unknown[] } ? 'errors' : never))
      : never
  : never;

/** What `for...in` finds in one member of a union. */
export type Enumerated<T> = [ErrorKeys<T>] extends [never]
  ? T
  : Omit<T, ErrorKeys<T>> & Partial<Pick<T, ErrorKeys<T>>>;

/** A DOM object or a `URL`. Its properties are accessors of its class, which no type shows. */
export type HostObject =
  { dispatchEvent: AnyFunction } | { searchParams: object; toJSON(): string };
