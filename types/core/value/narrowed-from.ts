import type { OrElse } from '../../compiler/union';
import type { AllKeys } from './keys-in';

// Marks that a check leaves on a type, under keys that data does not have and nobody reads. They
// are no interfaces, or a marked type would not fit an index signature as its unmarked self does.

/**
 * Marks a type that `has` or its kin narrowed from `Declared`. Writes go by that type, and where it
 * says nothing of its keys, other paths can still be read.
 */
export type NarrowedFrom<Declared> = { readonly [Symbol.split]?: Declared };

/** As `NarrowedFrom`, for a root that is a type parameter. */
export type NarrowedParameter<Declared> = { readonly [Symbol.search]?: Declared };

/** The key of `NarrowedFrom`, which a type that is made from a marked one must not keep. */
export type MarkKey = typeof Symbol.split;

/** Each member of `T` as it was declared. */
export type Unnarrowed<T> = T extends unknown
  ? MarkKey extends keyof T
    ? T extends NarrowedFrom<infer Declared>
      ? unknown extends Declared
        ? T
        : OrElse<Fitting<Declared, T>, T>
      : T
    : T
  : never;

/** Other checks may have ruled out members of a declared union, and a spread may have changed a key. */
type Fitting<Declared, T> = Declared extends unknown
  ? T extends Declared
    ? Declared
    : never
  : never;

/** Whether a member of `T` has either mark. */
export type IsMarked<T> = (MarkKey | typeof Symbol.search) & AllKeys<T> extends never
  ? false
  : true;
