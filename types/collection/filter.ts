import type { Both, Phase, Settled, TwoWay } from '../compiler/phase';
import type { ByStructure } from '../compiler/variance';
import type { IsDynamicKey } from '../core/path/keys';
import type { Holder } from '../core/value/keys-in';
import type { AnyFunction, Nullish } from '../core/value/kind';

/**
 * The falsy values that have types of their own.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Falsy = Nullish | false | 0 | 0n | '';

/**
 * The elements of the type `T` that can pass the predicate `By`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Kept<T, By> = [By] extends [never] ? Exclude<T, Falsy> : KeptByForm<T, By>;

type KeptByForm<T, By> = By extends PropertyKey
  ? T
  : By extends AnyFunction
    ? By extends Guard<infer Guarded>
      ? NarrowedTo<T, Guarded>
      : By extends BooleanConstructor
        ? Exclude<T, Falsy>
        : T
    : By extends Nullish
      ? Exclude<T, Falsy>
      : By extends readonly [infer Key, infer Value]
        ? Key extends PropertyKey
          ? Matching<T, { [Same in Key]: Value }>
          : T
        : Matching<T, By>;

/**
 * The elements of the type `T` that can fail the predicate `By`. Only a type guard rules any out.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Dropped<T, By> = [By] extends [never]
  ? T
  : By extends Guard<infer Guarded>
    ? Exclude<T, Guarded>
    : T;

// biome-ignore lint/suspicious/noExplicitAny: a guard's type must fit its parameter, which may be of any type
export type Guard<Guarded> = (value: any, ...rest: never[]) => value is Guarded;

/**
 * As the compiler narrows: to the members that fit, or else to the intersection.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type NarrowedTo<T, Guarded> =
  Phase<Both<T, Guarded>> extends infer When ? GuardPhases<T, Guarded>[Settled<When>] : never;

interface GuardPhases<in out T, in out Guarded> {
  known: Guarding<T, Guarded>;
  open: T & Guarded;
}

type Guarding<T, Guarded> = [Guarded] extends [T]
  ? Guarded
  : T extends Guarded
    ? T
    : Guarded extends T
      ? Guarded
      : T & Guarded;

/**
 * Leaves out the members of a union whose discriminant differs from that of the pattern.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Matching<T, Wanted> = [Agreeing<T, Wanted>, 0] extends [never, 'Matching']
  ? never
  : TwoWay<MatchingPhases<T, Wanted, 'now'>, Phase<Agreeing<T, Wanted>>>;

interface MatchingPhases<in out T, in out Wanted, in out Now> {
  known: Agreeing<T, Wanted>;
  open: ByStructure<this, T, Now>;
}

type Agreeing<T, Wanted> = T extends unknown
  ? true extends Differs<T, Wanted, keyof T & keyof Wanted>
    ? never
    : T
  : never;

/** A key that the pattern may lack tells nothing. */
type Differs<T, Wanted, Key extends keyof T & keyof Wanted> = Key extends unknown
  ? [IsDynamicKey<Key>, Wanted, T[Key] | Wanted[Key], T[Key] & Wanted[Key]] extends [
      false,
      Holder<Key>,
      PropertyKey | boolean | Nullish,
      never,
    ]
    ? true
    : false
  : never;
