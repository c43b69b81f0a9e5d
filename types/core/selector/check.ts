import type { IsOpen } from '../../compiler/now';
import type { Refused } from '../../compiler/refused';
import type { OrElse } from '../../compiler/union';
import type { IsDynamicKey, KeysOf } from '../path/keys';
import type { Instead } from '../read/checked-path';
import type { Unoffered } from '../read/siblings';
import type { Grounded, KnownPath, StandIn, Standing } from '../read/stand-in';
import type { Append, Correction, LacksIndex } from '../read/suggest';
import type { End } from '../read/walk';
import type { Filled } from '../value/keys-in';
import type { Nullish } from '../value/kind';
import type { Children, HasAnyKeys } from './children';
import type { MatchedKeys } from './matched-keys';
import type { ParseSelector, Part } from './parse';
import type { PlanFor, Unfiltered } from './plan';
import type { Deep, Filter, KeyStep, Literal, Malformed, Names } from './steps';
import type { OfferParts, OfferWhole, PartCause, Reworded } from './suggest';

/**
 * Each member of `P` that is a selector into `T`, and for any other, the selectors that it may have
 * meant.
 */
export type CheckSelector<T, P, Now> = P extends unknown
  ? string extends P
    ? P
    : IsOpen<SelectorProgress<T, P>, Now> extends false
      ? CheckedAt<T, P, StopOf<T, P>>
      : CheckKnown<SelectorRoot<T, KnownPath<P, Now>, Now>, KnownPath<P, Now>>
  : never;

/** `T` with constraints along a known selector. A filter also reads an element and its field. */
type SelectorRoot<T, P, Now> = Grounded<
  T,
  P extends `${string}=${string}` ? [...KeysOf<P>, 0, 0] : KeysOf<P>,
  Now
>;

/** `StandIn` for a selector. Elements that are a type parameter stay that, and pass a filter. */
export type SelectorStandIn<T, P, Now> =
  IsOpen<SelectorProgress<StandIn<T, P, Now>['root'], StandIn<T, P, Now>['path']>, Now> extends true
    ? Standing<StandIn<T, P, Now>['root'], Unfiltered<StandIn<T, P, Now>['path']>, 'path'>
    : StandIn<T, P, Now>;

type CheckKnown<T, P> = CheckedAt<T, P, StopOf<T, P>>;

type CheckedAt<T, P, Found> = [Found] extends [{ isRight: true }]
  ? Unoffered<P> | LongerSelectors<P, Found>
  : Wrong<T, P, Found>;

/** Whether each part of a selector can match. It waits for as long as one meets a type parameter. */
export type SelectorProgress<T, P> = P extends unknown
  ? StopOf<T, P> extends { isRight: true }
    ? true
    : false
  : never;

/** Whether the known selector `P` is right, on a root that may be a type parameter. */
export type IsRightNow<T, P, Now> =
  IsOpen<SelectorProgress<T, P>, Now> extends false
    ? SelectorProgress<T, P>
    : SelectorProgress<SelectorStandIn<T, P, Now>['root'], SelectorStandIn<T, P, Now>['path']>;

/** Where a check ends: at the first part that is wrong, or else at the last. */
interface Stop<Parent, At, IsRight, Rest = []> {
  parent: Parent;
  at: At;
  isRight: IsRight;
  rest: Rest;
}

/** Nothing is a typo in `null` and `undefined`. */
type StopOf<T, P> = CheckParts<[T] extends [Nullish] ? unknown : T, PlanFor<T, P>>;

type CheckParts<T, Parts> = Parts extends [infer First extends Part, ...infer Rest]
  ? IsRight<T, First[0]> extends false
    ? Stop<T, First, false, Rest>
    : Rest extends []
      ? Stop<T, First, true>
      : CheckParts<Children<T, First[0]>, Rest>
  : Stop<T, never, true>;

type IsRight<T, Step> = Step extends Malformed
  ? false
  : true extends Matches<Filled<T>, Step>
    ? Idle<T, Step> extends never
      ? true
      : false
    : false;

/** It asks for keys and not for values, which may be of a type parameter. */
type Matches<T, Step> = Step extends Deep
  ? true
  : T extends unknown
    ? true extends HasAnyKeys<T>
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
  ? true extends Matches<Filled<T>, Names<Called, never>>
    ? never
    : Called
  : never;

type IdleValues<T, Field, Value> = Value extends unknown
  ? Children<T, Filter<Field, Value>> extends infer Found
    ? [Found] extends [never]
      ? Value
      : never
    : never
  : never;

type Wrong<T, P, Found, Tries extends 0[] = []> =
  Found extends Stop<infer Parent, infer At extends Part, false, infer Rest>
    ? P extends string
      ? At extends [Malformed, string, string]
        ? Unfinished<P, OfferParts<Parent, At>>
        : Instead<P, CorrectSelector<T, P, Parent, At, Rest, Tries>>
      : Instead<P, Correction<T, P>>
    : never;

/** The right selectors that `P`, whose part `At` is wrong, probably meant, and the cause. */
type CorrectSelector<T, P extends string, Parent, At extends Part, Rest, Tries extends 0[]> =
  Guessed<T, Guess<P, Parent, At, TextAfter<P, Rest>>, Tries> extends infer Meant
    ? [Meant] extends [never]
      ?
          | OrElse<
              `${LeadingOffers<Parent, At, Rest>}${TextAfter<P, Rest>}`,
              OfferWhole<Parent, At>
            >
          | PartCause<Parent, At, Idle<Parent, At[0]>>
      : Meant
    : never;

/** `P` with a forgotten `[*]`, or with a near word in the place of the wrong one. */
type Guess<P extends string, Parent, At extends Part, After extends string> =
  At[0] extends KeyStep<infer Key extends string>
    ? LacksIndex<Parent, Key> extends true
      ? `${Append<`${At[1]}[*]`, Key>}${After}`
      : Reworded<P, Parent, At, never>
    : Reworded<P, Parent, At, Idle<Parent, At[0]>>;

/** `P` if it is right, and else its corrections. So a selector with a few slips is mended whole. */
type Guessed<T, P, Tries extends 0[]> = P extends unknown
  ? StopOf<T, P> extends { isRight: true }
    ? P
    : Tries['length'] extends 3
      ? never
      : Wrong<T, P, StopOf<T, P>, [...Tries, 0]>
  : never;

/** The selectors that exist in the place of the key `At`, and from which the parts `Rest` go on. */
type LeadingOffers<Parent, At extends Part, Rest, Offer = OfferParts<Parent, At>> = [
  Rest,
  At[0],
] extends [[unknown, ...unknown[]], KeyStep<unknown>]
  ? Offer extends `${At[1]}${infer Added}`
    ? CheckParts<Children<Parent, FirstStep<Added>>, Rest> extends { isRight: true }
      ? `${At[1]}${Added}`
      : never
    : never
  : never;

type FirstStep<Text extends string> = ParseSelector<
  Text extends `.${infer Key}` ? Key : Text
>[0][0];

type TextAfter<P, Rest> = Rest extends [
  [unknown, infer Through extends string, string],
  ...unknown[],
]
  ? P extends `${Through}${infer After}`
    ? After
    : ''
  : '';

/** A malformed selector may be one that is being typed. If nothing finishes it, the error says so. */
type Unfinished<P extends string, Offers> = [Extract<Offers, `${P}${string}`>] extends [never]
  ? Refused<'this selector is malformed'>
  : Instead<P, Extract<Offers, `${P}${string}`>>;

/** The selectors that start with a right one, so that `max` still completes to `maxHold`. */
type LongerSelectors<P, Found> = P extends string
  ? IsDynamicKey<P> extends true
    ? never
    : Found extends Stop<
          infer Parent,
          infer At extends [KeyStep<unknown> | Names<unknown, unknown>, string, string],
          true
        >
      ? IsAlone<Parent, At[0]> extends true
        ? never
        : Extract<OfferParts<Parent, At>, `${P}${string}`>
      : never
  : never;

/** Most keys start no other, and the compiler is spared the list of offers. */
type IsAlone<Parent, Step> =
  Step extends KeyStep<infer Key extends string> ? End<Parent, Key>['alone'] : false;
