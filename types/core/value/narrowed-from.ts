import type { OrElse } from '../../compiler/union';
import type { AllKeys } from './keys-in';

// Marks that a check leaves on a type, under keys that data does not have and nobody reads. They
// are no interfaces, or a marked type would not fit an index signature as its unmarked self does.

/**
 * Marks a type that `has` or its kin narrowed from `Declared`. Writes go by that type, and where it
 * says nothing of its keys, other paths can still be read. It is an index signature that holds
 * nothing, so it adds no value to `T[keyof T]` and no required key to a `Record`. A spread beside
 * other keys drops it.
 */
export type NarrowedFrom<Declared> = { readonly [Key in MarkKey<Declared>]: never };

/** As `NarrowedFrom`, for an array. No other array could be assigned to one with that index signature. */
export type NarrowedList<Declared> = { readonly [Symbol.split]?: Declared };

/** As `NarrowedFrom`, for a root that is a type parameter. */
export type NarrowedParameter<Declared> = { readonly [Symbol.search]?: Declared };

/** The key of `NarrowedFrom`, which a type that is made from a marked one must not keep. */
export type MarkKey<Declared = unknown> = symbol & { readonly '~declared': Declared };

/** A key of every marked type. Unlike `MarkKey<never>`, it costs nothing to name. */
export type SomeMark = symbol & { readonly '~declared': never };

/** Each member of `T` as it was declared. */
export type Unnarrowed<T> = T extends unknown
  ? SomeMark extends keyof T
    ? OrElse<Fitting<DeclaredBy<keyof T & symbol>, T>, T>
    : typeof Symbol.split extends keyof T
      ? OrElse<Fitting<Exclude<T[typeof Symbol.split], undefined>, T>, T>
      : T
  : never;

type DeclaredBy<Key> = Key extends { readonly '~declared': infer Declared } ? Declared : never;

/** Other checks may have ruled out members of a declared union. */
type Fitting<Declared, T> = Declared extends unknown
  ? T extends Declared
    ? Declared
    : never
  : never;

/** Whether a member of `T` has a mark. */
export type IsMarked<T> =
  SomeMark extends AllKeys<T>
    ? true
    : (typeof Symbol.split | typeof Symbol.search) & AllKeys<T> extends never
      ? false
      : true;
