import type { IsAny } from '../compiler/any';
import type { IsBare } from '../compiler/bare';
import type { Constraint } from '../compiler/constraint';
import type { Unpaired } from '../compiler/inference';
import type { AsNow, IsOpen } from '../compiler/now';
import type { Phase, Settled } from '../compiler/phase';
import type { Intersect } from '../compiler/union';
import type { IsRunTime } from '../core/path/keys';
import type { ValueAt } from '../core/read/get';
import type { AreRight } from '../core/read/if-path';
import type { KnownPath, StandIn } from '../core/read/stand-in';
import type { IsRightNow } from '../core/selector/check';
import type { ChildAt } from '../core/selector/children';
import type { IsSelector } from '../core/selector/plan';
import type { MatchSlotsNow, MatchSlotsOfStandIn, SelectedAt } from '../core/selector/selected';
import type { Defined, NotUndefined } from '../core/value/defined';
import type { IsOpaque } from '../core/value/kind';
import type { PartOf, UnionAdvice } from '../core/write/merge';
import type { DefaultOf, NewValue } from '../core/write/new-value';
import type { AsSlots, FitAll, Slot, SlotsNow } from '../core/write/slots';

/**
 * The type of each match of a path or a selector.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Matched<T, P, Bare = IsBare<keyof P, Unpaired<P>>> =
  Phase<P> extends infer When ? MatchedPhases<T, P, Bare, 'now'>[Settled<When>] : never;

interface MatchedPhases<in out T, in out P, in out Bare, in out Now> {
  known: Bare extends true
    ? false extends IsRightOperand<T, P, Now>
      ? unknown
      : MatchedKnown<T, P>
    : MatchedKnown<T, P>;
  open: MatchedKnown<StandIn<T, P, Now>['root'], StandIn<T, P, Now>['path']>;
}

type MatchedKnown<T, P> = P extends unknown
  ? IsSelector<P> extends true
    ? SelectedAt<T, P>
    : ValueAt<T, P>
  : never;

/** What the matched arrays hold. */
export type MatchedElement<T, P> = ListElement<Defined<Matched<T, P>>>;

/**
 * What a list holds.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type ListElement<List> = List extends unknown
  ? IsAny<List> extends true
    ? List
    : List extends readonly (infer Each)[]
      ? Each
      : unknown
  : never;

/** The values of the matched objects. */
export type MatchedEntry<T, P> = EntryOf<Defined<Matched<T, P>>>;

/**
 * The values of an object.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type EntryOf<Value> = Value extends unknown
  ? IsAny<Value> extends true
    ? Value
    : IsOpaque<Value> extends true
      ? unknown
      : ChildAt<Value, Exclude<keyof Value, symbol>>
  : never;

/** What may be added to every one of the matched arrays. */
export type Insertable<T, P> = Accepts<T, P, 'insertable'>;

/** What may be stored at every match. */
export type Storable<T, P> = Accepts<T, P, 'storable'>;

/** What may be merged into every one of the matched objects. */
export type Mergeable<T, P> = Accepts<T, P, 'mergeable'>;

/** The keys that all matched objects may have. */
export type KeyOfObject<T, P> = Accepts<T, P, 'key'>;

type Accepts<T, P, Name extends keyof Accepted<never, never>> = AcceptsPhases<
  T,
  P,
  Name,
  'now'
>[Phase<P>];

interface AcceptsPhases<
  in out T,
  in out P,
  in out Name extends keyof Accepted<never, never>,
  in out Now,
> {
  known: Accepted<KnownMatch<T, P, Now>, MatchedSlots<T, P, Now>>[Name];
  open:
    | (StandIn<T, P, Now>['kind'] extends 'unproven' ? never : this['known'])
    | (Name extends 'storable' ? NewValue<T, P> : never);
}

/** The members of an interface cost nothing until they are asked for. */
interface Accepted<Value, Found extends Slot> {
  insertable: Intersect<TakesElement<Value>>;
  storable: DefaultOf<FitAll<Found>, AsNow<Found>>;
  mergeable: Intersect<TakesPartOf<Value>> | UnionAdvice<Value>;
  key: true extends IsOpaque<Value> ? PropertyKey : keyof Value;
}

/** What is known of a match that is not missing. */
export type KnownMatch<T, P, Now> = NotUndefined<Constraint<Matched<T, P>, Now>>;

/** The properties that a path or a selector may name. */
export type MatchedSlots<T, P, Now> = AsSlots<
  IsOpen<P, Now> extends false
    ? SlotsOfEach<T, P, Now>
    : true extends IsRunTime<KnownPath<P, Now>>
      ? MatchSlotsOfStandIn<StandIn<T, P, Now>>
      : SlotsOfEach<T, KnownPath<P, Now>, Now>
>;

type SlotsOfEach<T, P, Now> = P extends unknown
  ? IsSelector<P> extends true
    ? MatchSlotsNow<T, P, Now>
    : SlotsNow<T, P, Now>
  : never;

type TakesElement<List> = List extends unknown ? (value: ListElement<List>) => void : never;

type TakesPartOf<Value> = Value extends unknown
  ? (value: IsOpaque<Value> extends true ? object : PartOf<Value>) => void
  : never;

/** Whether a path or a selector is right. */
export type IsRightOperand<T, P, Now> = P extends unknown
  ? IsSelector<P> extends true
    ? IsRightNow<T, P, Now>
    : AreRight<T, P, Now>
  : never;
