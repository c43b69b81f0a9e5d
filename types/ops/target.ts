import type { Defined, Get } from '../get';
import type { Intersect, PartOf } from '../merge';
import type { ValueAt } from '../select/children';
import type { IsSelector } from '../select/plan';
import type { MatchSlots, Selected } from '../select/selected';
import type { FitAll, Slots } from '../set-value';
import type { IsOpaque } from '../step';

/** The type of each match of a path or a selector. */
export type Found<T, P> = P extends unknown
  ? IsSelector<P> extends true
    ? Selected<T, P>
    : Get<T, P>
  : never;

/** The properties that a path or a selector may name. */
export type FoundSlots<T, P> = P extends unknown
  ? IsSelector<P> extends true
    ? MatchSlots<T, P>
    : Slots<T, P>
  : never;

/** The type of a match that is not missing. */
export type Present<T, P> = T extends unknown ? Defined<Found<T, P>> : never;

/** What the matched arrays hold. */
export type Element<T, P> = T extends unknown ? ElementOf<Defined<Found<T, P>>> : never;

/** The values of the matched objects. */
export type ValueOfObject<T, P> = T extends unknown ? ValuesOf<Defined<Found<T, P>>> : never;

/** What may be added to every one of the matched arrays. */
export type Insertable<T, P> = Accepts<T, P>['insertable'];

/** What may be stored at every match. */
export type Storable<T, P> = Accepts<T, P>['storable'];

/** What may be merged into every one of the matched objects. */
export type Mergeable<T, P> = Accepts<T, P>['mergeable'];

/** The keys that all matched objects may have. */
export type KeyOfObject<T, P> = Accepts<T, P>['key'];

/** The second condition is never true. It lets a root that is a type parameter go by its constraint. */
type Accepts<T, P> = string extends P
  ? Accepted<unknown, string>
  : [T, 0] extends [never, 1]
    ? T extends unknown
      ? Accepted<T, P>
      : never
    : Accepted<T, P>;

/** The members of an interface cost nothing until they are asked for. */
interface Accepted<T, P> {
  insertable: Intersect<TakesElement<Defined<Found<T, P>>>>;
  storable: Defined<FitAll<FoundSlots<T, P>>>;
  mergeable: Intersect<TakesPart<Defined<Found<T, P>>>>;
  key: true extends IsOpaque<Defined<Found<T, P>>> ? PropertyKey : keyof Defined<Found<T, P>>;
}

// With `unknown extends List` as the test for `any`, a generic root would get both branches.
type ElementOf<List> = 0 extends 1 & List
  ? List
  : List extends readonly (infer Each)[]
    ? Each
    : unknown;

type ValuesOf<Value> = 0 extends 1 & Value
  ? Value
  : Value extends unknown
    ? IsOpaque<Value> extends true
      ? unknown
      : ValueAt<Value, Exclude<keyof Value, symbol>>
    : never;

type TakesElement<List> = List extends unknown ? (value: ElementOf<List>) => void : never;

type TakesPart<Value> = Value extends unknown
  ? (value: IsOpaque<Value> extends true ? object : PartOf<Value>) => void
  : never;
