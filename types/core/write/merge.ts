import type { EveryValue } from '../../compiler/any';
import type { Refused } from '../../compiler/refused';
import type { Intersect, IsUnion } from '../../compiler/union';
import type { Builtin } from '../value/kind';
import type { IsReadonly, Takers } from '../value/property';

/**
 * What can be merged into a `T`: a whole one, or a part that fits whichever member of a union is
 * there. So a discriminant cannot change alone.
 */
export type MergeValue<T> = EveryValue extends T ? T : MergeInto<T, Exclude<T, Leaf<T>>>;

/** One object type is covered by its parts, which also mind its `readonly` keys. */
type MergeInto<T, Entered> =
  true extends IsUnion<Entered>
    ? T | Intersect<TakesPart<Entered>> | UnionAdvice<Entered>
    : Leaf<T> | PartOf<Entered>;

/** The members of `T` that a merge replaces and does not enter. */
type Leaf<T> = T extends readonly unknown[]
  ? never
  : T extends Builtin | null | undefined
    ? T
    : never;

type TakesPart<T> = T extends unknown ? (value: PartOf<T>) => void : never;

/** Any part of one array or object type. A tuple is merged by position. */
export type PartOf<T> = T extends readonly (infer Element)[]
  ? number extends T['length']
    ? readonly MergeValue<Element>[]
    : { readonly [Index in keyof T]?: MergeValue<T[Index]> }
  : { readonly [Key in keyof T]?: IsLocked<T, Key> extends true ? never : MergeValue<T[Key]> };

/** A `readonly` key may be merged into, but not replaced. */
type IsLocked<T, Key extends keyof T> = [IsReadonly<T, Key>, Extract<T[Key], object>] extends [
  true,
  never,
]
  ? true
  : false;

/** Takes nothing. At a key that tells the members of a union apart, it says why that cannot be merged. */
export type UnionAdvice<T> =
  IsUnion<T> extends true
    ? [Disputed<T, keyof T>] extends [never]
      ? never
      : {
          [Key in Disputed<
            T,
            keyof T
          >]: Refused<'a merge must fit every member of the union: set the whole object'>;
        }
    : never;

type Disputed<T, Key extends keyof T> = Key extends unknown
  ? Intersect<Takers<T, Key>> extends never
    ? Key
    : never
  : never;
