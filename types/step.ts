import type { IsHole, KeyText, Respelled } from './keys';
import type { Unnarrowed } from './narrowed-from';

export type Nullish = null | undefined | void;
export type Primitive = string | number | boolean | bigint | symbol;
export type AnyFunction = (...args: never) => unknown;

/**
 * Fits a type that declares `Key` as required, members of primitives and functions included.
 * Not `Record`: the compiler lets `Record<string, V>` fit any other `Record`.
 */
export type Holder<Key extends PropertyKey, Value = unknown> = { [Same in Key]: Value };

export type IsUnion<T, Whole = T> = T extends unknown
  ? [Whole] extends [T]
    ? false
    : true
  : never;

/** The keys of all members of a union. */
export type AllKeys<T> = T extends unknown ? keyof T : never;

/** The keys of an object type without its index signatures, which swallow them in `keyof`. */
export type DeclaredKeys<T> = keyof {
  [Key in keyof T as IsHole<Key> extends true ? never : Key]: 0;
};

/** Whether a type says nothing of its keys: `any`, `unknown`, `object` or `{}`. */
export type IsOpaque<T> = unknown extends T
  ? true
  : [keyof T] extends [never]
    ? object extends T
      ? true
      : false
    : false;

/**
 * The step from a value to a key: the type of `value?.[key]` under `noUncheckedIndexedAccess`.
 * A member of a union that lacks the key gives `undefined`.
 */
export type Step<T, Key> = Key extends PropertyKey
  ? IsHole<Key> extends true
    ? HoleStep<T, Key>
    : Key extends keyof Object
      ? T extends unknown
        ? IsOpaque<T> extends true
          ? Opaque<T>
          : LiteralStep<T, Key>
        : never
      : LiteralStep<T, Key>
  : unknown;

/** `Step` for a literal key that spares the compiler a visit to each member where all have the key. */
export type QuickStep<T, Key extends PropertyKey> = [T] extends [Holder<Key>]
  ? T[Key]
  : Key extends keyof (T & {})
    ? (T & {})[Key] | undefined
    : LiteralStep<T, Key>;

type LiteralStep<T, Key extends PropertyKey> =
  T extends Holder<Key>
    ? T[Key]
    : Key extends keyof T
      ? T[Key] | undefined
      : T extends Nullish
        ? undefined
        : UnlistedStep<T, Alias<T, Key>>;

type UnlistedStep<T, Key> = [keyof T] extends [never]
  ? IsOpaque<T> extends true
    ? unknown
    : undefined
  : [Key] extends [never]
    ? WasOpaque<T> extends true
      ? unknown
      : undefined
    : T[Key & keyof T] | undefined;

/** Whether one member of a union was narrowed from a type that says nothing of its keys. */
export type WasOpaque<T> = IsOpaque<Unnarrowed<T>>;

/** The key of `T` that is the same property as `Key`, but is a number, a text or a member of an enum. */
type Alias<T, Key> = Key extends string | number
  ? `${Key}` extends `${keyof T & (string | number)}`
    ? HasIndexes<T> extends true
      ? Respelled<Key> & keyof T
      : WithText<keyof T, `${Key}`>
    : never
  : never;

type WithText<Key, Text> = Key extends string | number
  ? Text extends `${Key}`
    ? Key
    : never
  : never;

type HoleStep<T, Key> = T extends Nullish
  ? undefined
  : IsOpaque<T> extends true
    ? Opaque<T>
    : [HoleIn<T, Key>] extends [never]
      ? unknown
      : T[HoleIn<T, Key> & keyof T] | undefined;

/** `any` stays `any`; the other opaque types give `unknown`. */
type Opaque<T> = unknown extends T ? T : unknown;

/** The index signature of `T` that a hole reads. */
type HoleIn<T, Key> = Key extends keyof T
  ? Key
  : string extends keyof T
    ? Key extends symbol
      ? never
      : string
    : number extends keyof T
      ? string extends Key
        ? number
        : Key extends `${number}`
          ? number
          : never
      : never;

/** The key of one object type `T` that `Key` names, in the spelling that `T` has, or `never`. */
export type KeyIn<T, Key> =
  IsHole<Key> extends true
    ? HoleIn<T, Key>
    : IsPastEnd<T, KeyText<Key>> extends true
      ? never
      : Key extends keyof T
        ? Key
        : [Alias<T, Key>] extends [never]
          ? T extends Holder<Key & PropertyKey>
            ? Key
            : never
          : Alias<T, Key>;

type IsPastEnd<T, Key> = T extends readonly unknown[]
  ? number extends T['length']
    ? false
    : Key extends keyof T
      ? false
      : Key extends `${number}`
        ? true
        : false
  : false;

/** The members of the union `Key` that no member of `T` has. A hole is never a typo. */
export type Missing<T, Key> = Key extends PropertyKey
  ? IsHole<Key> extends true
    ? never
    : Key extends TextKeys<T>
      ? never
      : true extends Holds<T, Key>
        ? never
        : Key
  : never;

/** A number may be in `keyof` a tuple and yet past its end. */
type TextKeys<T> = AllKeys<T> & string;

type Holds<T, Key> = T extends Nullish
  ? false
  : IsOpaque<T> extends true
    ? true
    : [KeyIn<T, Key>] extends [never]
      ? WasOpaque<T>
      : true;

/** What `result` makes of a value: a function gives way to what it returns. */
export type Called<T> = T extends (...args: never) => infer Returned ? Returned : T;

/** Whether a member of `T` has an index signature. */
export type HasEntries<T> = T extends unknown
  ? string extends keyof T
    ? true
    : HasIndexes<T>
  : never;

/** Whether any number is a key of `T`. Asked as text, since `number` fits a numeric enum. */
export type HasIndexes<T> = `${number}` extends `${keyof T & number}` ? true : false;
