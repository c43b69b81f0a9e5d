import type { Instead, Refused } from '../checked-path';
import type { WhenGeneric } from '../generic';
import type { IsHole } from '../keys';
import type { Nullish } from '../step';
import type { Suggest } from '../suggest';
import type { Children, IsOpen } from './children';
import type { MatchedKeys } from './matched-keys';
import type { Part } from './parse';
import type { Plan } from './plan';
import type { Deep, Filter, KeyStep, Literal, Malformed, Names } from './steps';
import type { Offer } from './suggest';

/**
 * Each member of `P` that is a selector into `T`, and for any other, the selectors that it may have
 * meant.
 */
export type CheckEach<T, P> = P extends unknown
  ? string extends P
    ? P
    : Checked<T, P, Outcome<T, P>>
  : never;

// As in `CheckedPath`, neither branch may distribute or infer, for the sake of a generic root.
type Checked<T, P, Found> = [Found] extends [{ isRight: true }]
  ? P | Longer<P, Found>
  : Wrong<T, P, Found> | WhenGeneric<Found, ByConstraint<T, P>>;

/** An indexed access is the one kind of parameter type that the compiler resolves by the constraint. */
type ByConstraint<T, P> = (T extends unknown
  ? { selector: Outcome<T, P> extends { isRight: true } ? P : never }
  : never)['selector'];

/** Where a check ends: at the first part that is wrong, or else at the last. */
interface Stop<Parent, At, IsRight> {
  parent: Parent;
  at: At;
  isRight: IsRight;
}

/** Nothing is a typo in `null` and `undefined`. */
type Outcome<T, P> = Check<[T] extends [Nullish] ? unknown : T, Plan<T, P>>;

type Check<T, Parts> = Parts extends [infer First extends Part, ...infer Rest]
  ? IsRight<T, First[0]> extends false
    ? Stop<T, First, false>
    : Rest extends []
      ? Stop<T, First, true>
      : Check<Children<T, First[0]>, Rest>
  : Stop<T, never, true>;

type IsRight<T, Step> = Step extends Malformed
  ? false
  : true extends Matches<T, Step>
    ? [Idle<T, Step>] extends [never]
      ? true
      : false
    : false;

/** It asks for keys and not for values, which may be of a type parameter. */
type Matches<T, Step> = Step extends Deep
  ? true
  : T extends unknown
    ? IsOpen<T> extends true
      ? true
      : [MatchedKeys<T, Step>] extends [never]
        ? false
        : true
    : never;

/** The names in `a|b`, `*!a` and `[type=a|b]` that match nothing, though the others may. */
type Idle<T, Step> =
  Step extends Names<infer Included, infer Excluded>
    ? IdleNames<T, Included | Extract<Excluded, Literal<unknown>>>
    : Step extends Filter<infer Field, infer Values>
      ? IdleValues<T, Field, Values>
      : never;

type IdleNames<T, Called> = Called extends unknown
  ? true extends Matches<T, Names<Called, never>>
    ? never
    : Called
  : never;

type IdleValues<T, Field, Value> = Value extends unknown
  ? [Children<T, Filter<Field, Value>>] extends [never]
    ? Value
    : never
  : never;

type Wrong<T, P, Found> =
  Found extends Stop<infer Parent, infer At extends Part, false>
    ? P extends string
      ? At extends [Malformed, string, string]
        ? Unfinished<P, Offer<Parent, At>>
        : Instead<P, Offer<Parent, At>>
      : Instead<P, Suggest<T, P>>
    : never;

/** A malformed selector may be one that is being typed. If nothing finishes it, the error says so. */
type Unfinished<P extends string, Offers> = [Extract<Offers, `${P}${string}`>] extends [never]
  ? Refused<'this selector is malformed'>
  : Instead<P, Extract<Offers, `${P}${string}`>>;

/** The selectors that start with a right one, so that `max` still completes to `maxHold`. */
type Longer<P, Found> = P extends string
  ? IsHole<P> extends true
    ? never
    : Found extends Stop<
          infer Parent,
          infer At extends [KeyStep<unknown> | Names<unknown, unknown>, string, string],
          true
        >
      ? Extract<Offer<Parent, At>, `${P}${string}`>
      : never
  : never;
