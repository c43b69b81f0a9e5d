import type { EveryValue } from '../../compiler/any';
import type { Constraint } from '../../compiler/constraint';
import type { IsOpen } from '../../compiler/now';
import type { IsFixedKey } from '../../compiler/readonly';
import type { Intersect, OrElse } from '../../compiler/union';
import type { IsDynamicKey } from '../path/keys';
import type { FastLane } from '../read/many';
import type { AnyStandIn, AsDeclared, StandIn, Waits } from '../read/stand-in';
import type { KeyIn, StepInto } from '../read/step';
import type { End, Quick, Route, Walk } from '../read/walk';
import type { AllKeys, Filled, Holder } from '../value/keys-in';
import type { AnyFunction, IsOpaque, IsPlain, Nullish, Primitive } from '../value/kind';
import type { IsMarked, Unnarrowed } from '../value/narrowed-from';
import type { Declared, IsReadonly, OwnKey, Takers } from '../value/property';

/** What fits every one of the slots. */
export type FitAll<Found extends Slot> = [Found] extends [never] ? never : Intersect<Found['take']>;

/** One property that a write may land on. */
export interface Slot {
  take: (value: never) => void;
  readonly: boolean;
  optional: boolean;
}

/** Says that these are slots. To prove it, the compiler would go through every way to find them. */
export type AsSlots<Found> = [Found] extends [infer Same extends Slot] ? Same : never;

/** The properties that `P` may name: one for each member of the parent that has the last key. */
export type Slots<T, P> = P extends unknown
  ? Quick<T, P> extends End<infer Parent, infer Key>
    ? QuickSlots<T, P, Parent, Key>
    : SlotsAt<T, P>
  : never;

/** `Slots` for a known path, on a root that may be a type parameter. */
export type SlotsNow<T, P, Now> = SlotsAtEnd<T, P, FastLane<T, P>, Now>;

type SlotsAtEnd<T, P, Last, Now> =
  Last extends End<infer Parent, infer Key>
    ? QuickSlots<T, P, Parent, Key>
    : Last extends { places: infer Found }
      ? SlotsOfPlaces<Found>
      : SlotsOfMembers<T, P, Now>;

/** Many members of a stored path end at one place, so its slots are found once. */
type SlotsOfPlaces<Found> = Found extends { parent: infer Parent; key: infer Key }
  ? QuickSlots<Parent, [Key], Parent, Key>
  : never;

type SlotsOfMembers<T, P, Now> = P extends unknown
  ? Waits<T, P, Now> extends false
    ? Slots<T, P>
    : SlotsOfStandIn<StandIn<RootToWrite<T, P, Now>, P, Now>>
  : never;

/** As the compiler has it, `this.errors[key]` is written by the declared type of `errors`. */
type RootToWrite<T, P, Now> = P extends readonly [infer First, ...unknown[]]
  ? IsOpen<First, Now> extends true
    ? AsDeclared<T, Now>
    : Constraint<T, Now>
  : T;

export type SlotsOfStandIn<Stand extends AnyStandIn> = AsSlots<
  Stand['kind'] extends 'path'
    ? Slots<Stand['root'], Stand['path']>
    : Stand['kind'] extends 'key'
      ? KeySlot<Declared<Stand['root'], 'value'>>
      : Stand['kind'] extends 'unproven'
        ? KeySlot<never>
        : Stand['kind']
>;

/** As for `object[key]` with a key that is a type parameter, the modifiers are not known. */
interface KeySlot<Value> {
  take: (value: Value) => void;
  readonly: false;
  optional: true;
}

// A key that plain objects all declare needs none of the tests in `SlotsAt`.
type QuickSlots<T, P, Parent, Key> =
  IsPlain<Parent> extends true
    ? Key extends keyof (Parent & {})
      ? SharedSlot<Parent & {}, Key>
      : SlotsOf<Parent, Key>
    : Extract<Parent, Primitive | AnyFunction> extends never
      ? TargetSlots<Parent, Key>
      : SlotsAt<T, P>;

/** One slot for all members of a union, since the compiler joins their modifiers itself. */
interface SharedSlot<in out Parent, in out Key extends keyof Parent> {
  take: Takers<Parent, Key>;
  readonly: IsFixedKey<Parent, Key>;
  optional: IsOptional<Parent, Key>;
}

type IsOptional<Parent, Key> = Parent extends Holder<Key & PropertyKey> ? false : true;

type SlotsAt<T, P> = string extends P
  ? OpenSlot
  : never[] extends P
    ? OpenSlot
    : SlotsOfKeys<T, Route<T, P>>;

/** A primitive beside an object is in the way, and is replaced. One that is alone is read-only. */
type SlotsOfKeys<T, Keys> = Keys extends readonly [...infer Above, infer Key]
  ? Key extends unknown
    ? TargetSlots<Containers<T, Above>, Key> extends infer Found
      ? [Found] extends [never]
        ? Sealed<SlotsOf<Walk<T, Above>, Key>>
        : Found
      : never
    : never
  : OpenSlot;

/** A member of a primitive takes nothing: a copying write would put an object in the place of that. */
type Sealed<Found> = Found extends Slot
  ? { take: (value: never) => void; readonly: true; optional: Found['optional'] }
  : never;

/** Beside a dictionary, as in JSON, `sort` and `length` name entries and not the members of an array. */
type TargetSlots<Parent, Key> = Key extends keyof unknown[] & string
  ? string extends AllKeys<Parent>
    ? SlotsOf<Exclude<Parent, readonly unknown[]>, Key>
    : SlotsOf<Filled<Parent>, Key>
  : SlotsOf<Filled<Parent>, Key>;

/** `Walk` that enters no primitive. */
export type Containers<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Containers<StepInto<NoPrimitive<T>, Key>, Rest>
  : Keys extends readonly []
    ? NoPrimitive<T>
    : unknown;

type NoPrimitive<T> = EveryValue extends T ? T : T extends Primitive ? never : T;

export type SlotsAtKeys<Parent, Key> = Key extends unknown ? SlotsOf<Parent, Key> : never;

export type SlotsOf<Parent, Key> = Parent extends unknown
  ? IsMarked<Parent> extends true
    ? OrElse<DeclaredSlots<Unnarrowed<Parent>, Key>, DeclaredSlots<Parent, Key>>
    : DeclaredSlots<Parent, Key>
  : never;

type DeclaredSlots<Parent, Key> = Parent extends Nullish
  ? never
  : IsOpaque<Parent> extends true
    ? OpenSlot
    : [KeyIn<Parent, Key>] extends [never]
      ? IsDynamicKey<Key> extends true
        ? OpenSlot
        : never
      : PropertySlot<Parent, OwnKey<Parent, KeyIn<Parent, Key>>>;

export interface OpenSlot {
  take: (value: unknown) => void;
  readonly: false;
  optional: true;
}

interface PropertySlot<Parent, Key> {
  take: (value: Declared<Parent, Key>) => void;
  readonly: IsReadonly<Parent, Key>;
  optional: IsDynamicKey<Key> extends true ? true : IsOptional<Parent, Key>;
}
