import type { FitAll, OpenSlot, SlotsOf } from '../set-value';
import type { Children, IsOpen } from './children';
import type { DeclaredMatches, MatchedKeys } from './matched-keys';
import type { Plan } from './plan';
import type { Deep } from './steps';

/**
 * The type of each value that a selector matches, or `never` for a wrong selector.
 *
 * @example
 * type City = Selected<{ homes: { city: string }[] }, 'homes[*].city'>; // string
 */
export type Selected<T, P> = P extends readonly []
  ? never
  : T extends unknown
    ? Follow<T, Plan<T, P>>
    : never;

type Follow<T, Parts> = Parts extends [[infer Step, ...unknown[]], ...infer Rest]
  ? Follow<Children<T, Step>, Rest>
  : T;

/** What the keys of a match are made of. Only a symbol that was passed in can be among them. */
export type KeyOfMatch<P> = [Extract<P extends readonly (infer Key)[] ? Key : P, symbol>] extends [
  never,
]
  ? string | number
  : PropertyKey;

/** The properties that a selector may match, for the types of writes. */
export type MatchSlots<T, P> = LastSlots<T, Plan<T, P>>;

type LastSlots<T, Parts> = Parts extends [...infer Above, [infer Step, ...unknown[]]]
  ? Step extends Deep
    ? OpenSlot
    : SlotsIn<Follow<T, Above>, Step>
  : never;

type SlotsIn<Parent, Step> = Parent extends unknown
  ? IsOpen<Parent> extends true
    ? OpenSlot
    : SlotsAt<Parent, MatchedKeys<Parent, Step>> | SlotsAt<Parent, DeclaredMatches<Parent, Step>>
  : never;

type SlotsAt<Parent, Key> = Key extends unknown ? SlotsOf<Parent, Key> : never;

/** The callback of `updateAll`. What it returns must fit every place that the selector may match. */
export type MatchUpdater<T, P> = NoInfer<(current: Selected<T, P>) => ByRoot<T, P>['value']>;

/** The first branch is never taken. It lets a root that is a type parameter go by its constraint. */
type ByRoot<T, P> = [T, 0] extends [never, 1]
  ? T extends unknown
    ? Takes<T, P>
    : never
  : Takes<T, P>;

interface Takes<T, P> {
  value: FitAll<MatchSlots<T, P>>;
}
