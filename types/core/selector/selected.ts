import type { IsBare } from '../../compiler/bare';
import type { Once, Unpaired } from '../../compiler/inference';
import type { IsOpen } from '../../compiler/now';
import type { Phase, TwoWay, UnpairedPhase } from '../../compiler/phase';
import type { AfterError } from '../../compiler/refused';
import type { ByStructure } from '../../compiler/variance';
import type { IsRunTime } from '../path/keys';
import type { AnyStandIn } from '../read/stand-in';
import type { Filled } from '../value/keys-in';
import type { Explained, NewValue } from '../write/new-value';
import type { AsSlots, FitAll, OpenSlot, SlotsAtKeys, SlotsOfStandIn } from '../write/slots';
import type { IsRightNow, SelectorProgress, SelectorStandIn } from './check';
import type { Children, HasAnyKeys } from './children';
import type { DeclaredMatches, MatchedKeys } from './matched-keys';
import type { PlanFor } from './plan';
import type { Deep } from './steps';

/**
 * The type of each value that a selector matches, or `never` for a wrong selector.
 *
 * @example
 * type City = Selected<{ homes: { city: string }[] }, 'homes[*].city'>; // string
 */
export type Selected<T, P> = [SelectorProgress<T, P>, 0] extends [never, 'Selected']
  ? never
  : TwoWay<SelectedPhases<T, P, 'now'>, Phase<SelectorProgress<T, P>>>;

interface SelectedPhases<in out T, in out P, in out Now> {
  known: SelectedKnown<T, P>;
  open: ByStructure<
    this,
    SelectedKnown<SelectorStandIn<T, P, Now>['root'], SelectorStandIn<T, P, Now>['path']>,
    Now
  >;
}

type SelectedKnown<T, P> = P extends readonly []
  ? never
  : T extends unknown
    ? Follow<T, PlanFor<T, P>>
    : never;

/**
 * `Selected` in a call. After a wrong selector, which is an error already, no more errors follow.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type SelectedAt<T, P, Bare = IsBare<keyof P, Unpaired<P>>> = [P, 0] extends [
  never,
  'SelectedAt',
]
  ? never
  : TwoWay<SelectedAtPhases<T, P, Bare, 'now'>, Phase<P>>;

interface SelectedAtPhases<in out T, in out P, in out Bare, in out Now> {
  known: false extends IsRightNow<T, P, Now>
    ? Bare extends true
      ? unknown
      : AfterError
    : IsOpen<SelectorProgress<T, P>, Now> extends true
      ? SelectedOr<T, P, SelectedPhases<T, P, Now>['open']>
      : IsOpen<T, Now> | IsRunTime<P> extends true
        ? unknown
        : SelectedKnown<T, P>;
  open: ByStructure<this, Selected<T, P>, Now>;
}

type Follow<T, Parts> = Parts extends [[infer Step, ...unknown[]], ...infer Rest]
  ? Follow<Children<T, Step>, Rest>
  : T;

/**
 * What the keys of a match are made of. Only a symbol that was passed in can be among them.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type KeyOfMatch<P> = [Extract<P extends readonly (infer Key)[] ? Key : P, symbol>] extends [
  never,
]
  ? string | number
  : PropertyKey;

/** The properties that a selector may match, for the types of writes. */
type MatchSlots<T, P> = LastSlots<T, PlanFor<T, P>>;

type LastSlots<T, Parts> = Parts extends [...infer Above, [infer Step, ...unknown[]]]
  ? Step extends Deep
    ? OpenSlot
    : SlotsIn<Filled<Follow<T, Above>>, Step>
  : never;

type SlotsIn<Parent, Step> = Parent extends unknown
  ? true extends HasAnyKeys<Parent>
    ? OpenSlot
    :
        | SlotsAtKeys<Parent, MatchedKeys<Parent, Step>>
        | SlotsAtKeys<Parent, DeclaredMatches<Parent, Step>>
  : never;

/** The callback of `updateAll`. What it returns must fit every place that the selector may match. */
export type MatchUpdater<T, P> = Once<
  P,
  (current: SelectedAt<T, P>) => MatchValuePhases<T, P, 'now'>[Phase<P>]
>;

interface MatchValuePhases<in out T, in out P, in out Now> {
  known: false extends IsRightNow<T, P, Now> ? unknown : Explained<MatchSlotsNow<T, P, Now>, Now>;
  open: FitAll<MatchSlotsOfStandIn<SelectorStandIn<T, P, Now>>> | NewValue<T, P>;
}

/** `MatchSlots` for a known selector, on a root that may be a type parameter. */
export type MatchSlotsNow<T, P, Now> = AsSlots<
  IsOpen<SelectorProgress<T, P>, Now> extends false
    ? MatchSlots<T, P>
    : MatchSlotsOfStandIn<SelectorStandIn<T, P, Now>>
>;

export type MatchSlotsOfStandIn<Stand extends AnyStandIn> = AsSlots<
  Stand['kind'] extends 'path' ? MatchSlots<Stand['root'], Stand['path']> : SlotsOfStandIn<Stand>
>;

/**
 * `Selected<T, P>`, or `Otherwise` where `T` does not declare what the selector names.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type SelectedOr<T, P, Otherwise> = SelectedOrPhases<T, P, Otherwise, 'now'>[UnpairedPhase<
  SelectorProgress<T, P>
>];

interface SelectedOrPhases<in out T, in out P, in out Otherwise, in out Now> {
  knownUnpaired: SelectorProgress<T, P> extends true ? SelectedKnown<T, P> : Otherwise;
  openUnpaired: ByStructure<this, Otherwise, Now>;
}
