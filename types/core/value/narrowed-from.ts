import type { NarrowedFrom, Remembered } from '../../compiler/phantom';
import type { OrElse } from '../../compiler/union';
import type { AllKeys } from './keys-in';

/** As `NarrowedFrom`, for a root that is a type parameter. */
export type NarrowedParameter<Declared> = { readonly [Symbol.search]?: Declared };

/** Each member of `T` as it was declared. */
export type Unnarrowed<T> = T extends unknown ? OrElse<Fitting<Remembered<T>, T>, T> : never;

/** Other checks may have ruled out members of a declared union. */
type Fitting<Declared, T> = Declared extends unknown
  ? T extends Declared
    ? Declared
    : never
  : never;

/** Whether a check has narrowed a member of `T`. */
export type IsMarked<T> = [Remembered<T>] extends [never]
  ? typeof Symbol.search & AllKeys<T> extends never
    ? false
    : true
  : true;

/**
 * @deprecated A checked array is marked with `NarrowedFrom`, as any other type is.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type NarrowedList<Declared> = NarrowedFrom<Declared>;

/**
 * @deprecated No checked type has such a key.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type MarkKey<Declared = unknown> = symbol & { readonly '~declared': Declared };
