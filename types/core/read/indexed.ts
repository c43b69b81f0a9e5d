import type { Constraint, Unconstrained } from '../../compiler/constraint';
import type { AtOnce, Fits, Index, IsOpen, Without } from '../../compiler/now';
import type { IsDynamicKey } from '../path/keys';
import type { HasEntries, Holder } from '../value/keys-in';
import type { Nullish } from '../value/kind';
import type { StepInto } from './step';

/** A dynamic key is never a declared key, so the attempt is spared. */
export type IndexedIfLiteral<T, Keys, Now> = Keys extends readonly (infer Key)[]
  ? IsOpen<Key, Now> extends true
    ? Indexed<T, Keys, Now>
    : string extends Key
      ? false
      : number extends Key
        ? false
        : Indexed<T, Keys, Now>
  : never;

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

/**
 * The type at `Keys` as the compiler writes it, such as `T['server']['port']`, or `false` where an
 * indexed access would not be exact.
 */
export type Indexed<T, Keys, Now, Absent = never> = Keys extends readonly [infer Key, ...infer Rest]
  ? IsOpen<Key, Now> extends true
    ? OpenStep<
        Existent<T, Now>,
        Key,
        Rest,
        Now,
        Absent | Absence<T, Now> | Gaps<Constraint<Existent<T, Now>, Now>>
      >
    : IsOpen<T, Now> extends true
      ? IsDeclared<Constraint<T, Now> & {}, Key> extends true
        ? OpenStep<Without<T, Nullish, Now>, Key, Rest, Now, Absent | Absence<T, Now>>
        : false
      : Indexed<StepInto<T, Key>, Rest, Now, Absent>
  : Keys extends readonly []
    ? Access<T, Absent>
    : false;

/** `T` where it is not missing. `T[Key]` cannot be written to `(T & {})[Key]`, so `T | undefined` gives `T`. */
type Existent<T, Now> =
  Absence<T, Now> extends never
    ? T
    : Absence<Without<T, Nullish, Now>, Now> extends never
      ? Without<T, Nullish, Now>
      : T & {};

/** An entry of a dictionary or an array may be missing. */
type Gaps<T> = true extends HasEntries<T> ? undefined : never;

type OpenStep<T, Key, Rest, Now, Absent> =
  Fits<Key, keyof T, Now> extends true ? Indexed<Index<T, Key, Now>, Rest, Now, Absent> : false;

/** A key that may be missing is one that a subtype may lack, and `T[Key]` would then be `unknown`. */
type IsDeclared<T, Key> =
  IsDynamicKey<Key> extends true ? false : [T] extends [Holder<Key & PropertyKey>] ? true : false;
