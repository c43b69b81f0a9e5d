import type { EveryValue, IsAny } from '../compiler/any';
import type { Phase } from '../compiler/phase';
import type { Intersect, IsUnion } from '../compiler/union';
import type { IsDynamicKey, Respelled } from '../core/path/keys';
import type { AllKeys } from '../core/value/keys-in';
import type { Builtin, HostObject, IsOpaque, Nullish } from '../core/value/kind';
import type { UnionAdvice } from '../core/write/merge';

/** The members of `T` that may be plain objects. The others are replaced whole. */
export type Sections<T> = T extends Builtin | HostObject | Nullish
  ? never
  : T extends Error
    ? 'stack' extends keyof T
      ? never
      : T
    : // Only a class has private members, which a mapped type drops.
      keyof T extends never
      ? T
      : Pick<T, keyof T> extends T
        ? T
        : never;

/** A deep part of `T`. Under a union it must fit every member, so a discriminant cannot change alone. */
export type Layer<T> = EveryValue extends T
  ? T
  : true extends IsUnion<Sections<T>>
    ? WholeValue<T> | Intersect<TakesLayer<Sections<T>>> | UnionAdvice<Sections<T>>
    : WholeValue<Exclude<T, Sections<T>>> | LayerOfSection<Sections<T>>;

type TakesLayer<T> = T extends unknown ? (layer: LayerOfSection<T>) => void : never;

type LayerOfSection<T> = T extends unknown
  ? IsOpaque<T> extends true
    ? T
    : { readonly [Key in keyof T]?: Inner<T[Key], 'layer'> | undefined }
  : never;

/** A whole `T`. It is copied, so its arrays may be `readonly`. */
type WholeValue<T> = T extends readonly unknown[]
  ? T[number][] extends T
    ? readonly Inner<T[number], 'whole'>[]
    : { readonly [Index in keyof T]: Inner<T[Index], 'whole'> }
  : [Sections<T>] extends [never]
    ? T
    : IsOpaque<T> extends true
      ? T
      : { readonly [Key in keyof T]: Inner<T[Key], 'whole'> };

/** What a layer may have for a value inside it. While the value's type is open, that is the type itself. */
type Inner<Value, Extent extends 'layer' | 'whole'> = InnerPhases<Value, Extent>[Phase<Value>];

interface InnerPhases<in out Value, in out Extent> {
  known: Extent extends 'layer' ? Layer<Value> : WholeValue<Value>;
  open: Value;
}

/** Whether `Given` is a dictionary and `T` is none. The compiler would take it for any part of `T`. */
export type IsLooser<T, Given> = string extends keyof Given
  ? [Given[keyof Given]] extends [never]
    ? false
    : true extends IsAny<Given[keyof Given]> | IsOpaque<T>
      ? false
      : string extends AllKeys<T>
        ? false
        : true
  : false;

/**
 * The paths in `Given` that `T` does not have. The compiler finds those only in an object literal, and
 * not in a variable. `Depth` counts the levels, since both types may be recursive.
 */
export type StrayPaths<T, Given, Depth extends 0[] = []> = Depth['length'] extends 8
  ? never
  : true extends IsOpaque<T> | IsOpaque<Given>
    ? never
    : Given extends readonly (infer Element)[]
      ? StrayPaths<Extract<T, readonly unknown[]>[number], Element, [...Depth, 0]>
      : [T, Given] extends [Given, T] | [never, unknown]
        ? never
        : StraysIn<Sections<T>, Sections<Given>, Depth>;

type StraysIn<T, Given, Depth extends 0[]> = [T] extends [never]
  ? never
  : Given extends unknown
    ? IsLooser<T, Given> extends true
      ? '*'
      : StraysAt<T, Given, keyof Given, Depth>
    : never;

type StraysAt<T, Given, Key extends keyof Given, Depth extends 0[]> = Key extends string | number
  ? [KeyLike<T, Key>] extends [never]
    ? IsDynamicKey<Key> extends true
      ? never
      : `${Key}`
    : `${Key}.${StrayPaths<ChildLike<T, Key>, Given[Key], [...Depth, 0]> & string}`
  : never;

/** The key of `T` that `Key` spells: `404` and `'404'` are one. */
type KeyLike<T, Key extends string | number> = AllKeys<T> & (Key | Respelled<Key>);

type ChildLike<T, Key extends string | number> = T extends unknown
  ? T[KeyLike<T, Key> & keyof T]
  : never;
