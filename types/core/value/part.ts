import type { EveryValue, IsAny } from '../../compiler/any';
import type { Constraint } from '../../compiler/constraint';
import type { Flat } from '../../compiler/flat';
import type { Fits } from '../../compiler/now';
import type { IsDynamicKey } from '../path/keys';
import type { HasEntries } from './keys-in';
import type { Builtin, IsOpaque, Nullish } from './kind';
import type { BareList, BesideList, IsBareList } from './list';

/** What is left of a `T` where any paths may be missing. Entries of a root dictionary stay whole. */
export type AnyPart<T> =
  IsAny<T> extends true
    ? T
    : true extends IsOpaque<T>
      ? Record<string, unknown>
      : T extends readonly (infer Element)[]
        ? { [index: number]: Element }
        : T extends Nullish | Builtin
          ? {}
          : true extends HasEntries<T>
            ? Flat<
                {
                  [Key in keyof T as IsDynamicKey<Key> extends true ? Key : never]: T[Key];
                } & OptionalKeys<T>
              >
            : DeepPart<T>;

type OptionalKeys<T> = {
  [Key in keyof T as IsDynamicKey<Key> extends true ? never : Key]?: PartOfValue<T[Key]>;
};

/**
 * `T` with every key optional, at any depth.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type DeepPart<T> = { [Key in keyof T]?: PartOfValue<T[Key]> };

type PartOfValue<T> = EveryValue extends T
  ? T
  : T extends Exclude<Builtin, readonly unknown[]>
    ? T
    : T extends readonly unknown[]
      ? PartOfList<T>
      : DeepPart<T>;

/** Mapping over an array works out its element at once, which has no end on a type such as JSON. */
type PartOfList<T extends readonly unknown[]> = T[number][] extends T
  ? T extends unknown[]
    ? (PartOfValue<T[number]> | undefined)[]
    : readonly (PartOfValue<T[number]> | undefined)[]
  : IsBareList<T> extends true
    ? DeepPart<T>
    : PartOfList<BareList<T>> & DeepPart<BesideList<T>>;

/** A type whose keys are all optional, at any depth, is any part of itself. */
export type Sparse<T, Now> =
  Fits<Partial<T>, T, Now> extends true
    ? Fits<DeepPart<Constraint<T, Now>>, Constraint<T, Now>, Now> extends true
      ? T & {}
      : {}
    : {};
