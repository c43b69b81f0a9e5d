import type { EveryValue, IsAny, Voided } from '../../compiler/any';
import type { Constraint, Unconstrained } from '../../compiler/constraint';
import type { AtOnce, Fits, Index, IsOpen, Without } from '../../compiler/now';
import type { IsDynamicKey, KeyText, Respelled } from '../path/keys';
import type {
  AllKeys,
  DeclaredKeys,
  Filled,
  HasEntries,
  HasIndexes,
  Holder,
} from '../value/keys-in';
import type { IsOpaque, Nullish, WasOpaque } from '../value/kind';

// The step from a value to a key, in all its forms. A change to one usually belongs in the others too,
// and test-d/compiler/step.test-d.ts fails where they differ.
//
// - `StepInto` gives the type at a key, and defines what is right.
// - `QuickStep` gives the same for a literal key, at a lower cost.
// - `KeyIn` names the property that is read, for writes and for mapped types.
// - `Missing` tells whether there is no such property, which is a typo.
// - `OpenStep` takes the step in generic code, as `T[Key]`.

/**
 * The step from a value to a key: the type of `value?.[key]` under `noUncheckedIndexedAccess`.
 * A member of a union that lacks the key gives `undefined`.
 */
export type StepInto<T, Key> = Key extends PropertyKey
  ? IsDynamicKey<Key> extends true
    ? DynamicStep<T, Key>
    : Key extends keyof Object
      ? T extends unknown
        ? IsOpaque<T> extends true
          ? Opaque<T>
          : string extends keyof T
            ? InheritedOrEntry<T, Key>
            : LiteralStep<T, Key>
        : never
      : LiteralStep<T, Key>
  : // `any` takes both branches.
    IsAny<Key> extends true
    ? never
    : unknown;

/** `StepInto` for a literal key that spares the compiler a visit to each member where all have the key. */
export type QuickStep<T, Key extends PropertyKey> = QuickStepFrom<Voided<T>, Key>;

type QuickStepFrom<T, Key extends PropertyKey> = [T] extends [Holder<Key>]
  ? Key extends keyof Object
    ? StepInto<T, Key>
    : T[Key]
  : Key extends keyof (T & {})
    ? (T & {})[Key] | undefined
    : LiteralStep<T, Key>;

/** In a dictionary, a key such as `constructor` finds an entry, an inherited method, or nothing. */
type InheritedOrEntry<T, Key extends keyof Object> =
  Key extends DeclaredKeys<T> ? LiteralStep<T, Key> : T[string & keyof T] | Object[Key] | undefined;

type LiteralStep<T, Key extends PropertyKey> = LiteralStepFrom<Voided<T>, Key>;

type LiteralStepFrom<T, Key extends PropertyKey> =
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

type DynamicStep<T, Key> = T extends Nullish
  ? undefined
  : IsOpaque<T> extends true
    ? Opaque<T>
    : [SignatureFor<T, Key>] extends [never]
      ? unknown
      : T[SignatureFor<T, Key> & keyof T] | undefined;

/** `any` stays `any`; the other opaque types give `unknown`. */
type Opaque<T> = EveryValue extends T ? T : unknown;

/** The index signature of `T` that a dynamic key reads. A key of the type `any` reads as a `string`. */
type SignatureFor<T, Key> = EveryValue extends Key ? SignatureOf<T, string> : SignatureOf<T, Key>;

type SignatureOf<T, Key> = Key extends keyof T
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
      : // In a template, a branded key has become its text.
        Alias<T, Key>;

/**
 * The key of one object type `T` that `Key` names, in the spelling that `T` has, or `never`.
 * `AllKeys` is cached, whereas `keyof` a type that renames its keys is worked out each time.
 */
export type KeyIn<T, Key> =
  IsDynamicKey<Key> extends true
    ? SignatureFor<T, Key>
    : IsPastEnd<T, KeyText<Key>> extends true
      ? never
      : Key extends AllKeys<T>
        ? // A member of an enum fits its text, and yet has nothing in common with it.
          Key & AllKeys<T> extends never
          ? KeyText<Key>
          : Key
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

/** The members of the union `Key` that no member of `T` has. A dynamic key is never a typo. */
export type Missing<T, Key> = Key extends PropertyKey
  ? IsDynamicKey<Key> extends true
    ? never
    : Key extends TextKeys<T>
      ? never
      : true extends Holds<Filled<T>, Key>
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

/** `StepInto` for a value or a key that may be a type parameter. It is `false` where `T[Key]` would not be exact. */
export type OpenStep<T, Key, Now> =
  IsOpen<Key, Now> extends true
    ? ByIndex<Existent<T, Now>, Key, Absence<T, Now> | Gaps<Constraint<Existent<T, Now>, Now>>, Now>
    : IsOpen<T, Now> extends true
      ? IsDeclared<Constraint<T, Now> & {}, Key> extends true
        ? ByIndex<Without<T, Nullish, Now>, Key, Absence<T, Now>, Now>
        : false
      : Access<StepInto<T, Key>, never>;

/** `undefined` if a `T` may be missing. */
export type Absence<T, Now> =
  Extract<Constraint<T, Now>, Nullish> extends never
    ? never
    : Constraint<Unawaited<T, Now>, Now> extends Unconstrained
      ? never
      : undefined;

/** `T` for `Awaited<T>`, whose constraint has `null` and `undefined` even where nothing is known of `T`. */
type Unawaited<T, Now> = [T] extends [Awaited<infer Promised>] | AtOnce<infer _, Now>
  ? Promised
  : never;

/** The type of a property, and `undefined` if a read may not get as far. */
export interface Access<Value, Absent> {
  value: Value;
  absent: Absent;
}

/** `T` where it is not missing. `T[Key]` cannot be written to `(T & {})[Key]`, so `T | undefined` gives `T`. */
type Existent<T, Now> =
  Absence<T, Now> extends never
    ? T
    : Absence<Without<T, Nullish, Now>, Now> extends never
      ? Without<T, Nullish, Now>
      : T & {};

/** An entry of a dictionary or an array may be missing. */
type Gaps<T> = true extends HasEntries<T> ? undefined : never;

type ByIndex<T, Key, Absent, Now> =
  Fits<Key, keyof T, Now> extends true ? Access<Index<T, Key, Now>, Absent> : false;

/** A key that may be missing is one that a subtype may lack, and `T[Key]` would then be `unknown`. */
type IsDeclared<T, Key> =
  IsDynamicKey<Key> extends true ? false : [T] extends [Holder<Key & PropertyKey>] ? true : false;
