import type { Fits, IsOpen } from './compiler/now';
import type { Phase, Phased } from './compiler/phase';
import type { ValueAt } from './get';
import type { IsHole } from './keys';
import type { NarrowedFrom, Unnarrowed } from './narrowed-from';
import type { Refused } from './refused';
import type { AnyStandIn, BareRoot, KnownRoot, Progress, StandIn } from './stand-in';
import type {
  AnyFunction,
  DeclaredKeys,
  Holder,
  IsOpaque,
  IsUnion,
  KeyIn,
  Nullish,
  Primitive,
  Step,
} from './step';
import type { Quick, Route, Walk } from './walk';

/**
 * What a mutating write at a path takes: the declared type, fitting every member of a union.
 * It is `never` for a wrong or `readonly` path.
 *
 * @example
 * type Axles = SetValue<{ trailer?: { axles: number } }, 'trailer.axles'>; // number
 */
export type SetValue<T, P> = [Progress<T, P>, 0] extends [never, 'SetValue']
  ? never
  : Phased<ValuePhases<T, P, true, never>, Phase<Progress<T, P>>>;

/** What a copying write takes. Unlike `SetValue`, it allows `readonly` properties. */
export type CopyValue<T, P> = [Progress<T, P>, 0] extends [never, 'CopyValue']
  ? never
  : Phased<ValuePhases<T, P, false, never>, Phase<Progress<T, P>>>;

interface ValuePhases<in out T, in out P, in out InPlace, in out Now> {
  known: Assignable<Slots<T, P>, InPlace>;
  open: Assignable<SlotsOfStandIn<StandIn<T, P, Now>>, InPlace>;
}

type Assignable<Found extends Slot, InPlace> = InPlace extends true
  ? true extends Found['readonly']
    ? never
    : FitAll<Found>
  : FitAll<Found>;

/** The value parameter of a write. It says why if nothing fits. The path parameter minds `readonly`. */
export type NewValue<T, P> = NoInfer<NewValuePhases<T, P, never>[Phase<P>]>;

interface NewValuePhases<in out T, in out P, in out Now> {
  known: Explained<SlotsNow<T, P, Now>, Now>;
  open: SetValue<T, P> | SetValue<BareRoot<T, Now>, P>;
}

/** `NewValue` for a copying write. */
export type NewCopyValue<T, P> = NoInfer<NewCopyValuePhases<T, P, never>[Phase<P>]>;

interface NewCopyValuePhases<in out T, in out P, in out Now> {
  known: Explained<SlotsNow<T, P, Now>, Now>;
  open: CopyValue<T, P> | CopyValue<BareRoot<T, Now>, P> | NewValue<T, P>;
}

/** The value is tested in a way that does not wait for one that is a type parameter. */
export type Explained<Found extends Slot, Now> = [Found] extends [never]
  ? never
  : [Found['take']] extends [(value: infer Value) => void]
    ? IsUnion<Found> extends false
      ? Value
      : Fits<Value, never, Now> extends true
        ? Refused<'no value fits every member of the union: write the whole object'>
        : Value
    : never;

// Inferring a parameter from a union of functions intersects the parameters.
export type FitAll<Found extends Slot> = [Found] extends [never]
  ? never
  : Found['take'] extends (value: infer Value) => void
    ? Value
    : never;

/** One property that a write may land on. */
export interface Slot {
  take: (value: never) => void;
  readonly: boolean;
  optional: boolean;
}

/** The properties that `P` may name: one for each member of the parent that has the last key. */
export type Slots<T, P> = P extends unknown
  ? Quick<T, P> extends { parent: infer Parent; key: infer Key }
    ? QuickSlots<T, P, Parent, Key>
    : SlotsAt<T, P>
  : never;

/** `Slots` for a known path, on a root that may be a type parameter. */
export type SlotsNow<T, P, Now> = P extends unknown
  ? [Quick<T, P>] extends [{ parent: infer Parent; key: infer Key }] | object | Now
    ? Key extends string
      ? QuickSlots<T, P, Parent, Key>
      : IsOpen<Progress<T, P>, Now> extends false
        ? SlotsAt<T, P>
        : SlotsOfStandIn<StandIn<T, P, Now>>
    : never
  : never;

export type SlotsOfStandIn<Stand extends AnyStandIn> = Stand['kind'] extends 'path'
  ? Slots<Stand['root'], Stand['path']>
  : Stand['kind'] extends 'key'
    ? KeySlot<Declared<Stand['root'], 'value'>>
    : KeySlot<never>;

/** As for `object[key]` with a key that is a type parameter, the modifiers are not known. */
interface KeySlot<Value> {
  take: (value: Value) => void;
  readonly: false;
  optional: true;
}

// A plainly declared key of plain data needs none of the tests in `SlotsAt`.
type QuickSlots<T, P, Parent, Key> = Parent extends Nullish
  ? never
  : Parent extends Primitive | AnyFunction | NarrowedFrom<unknown>
    ? SlotsAt<T, P>
    : Key extends keyof Parent
      ? string extends keyof Parent
        ? SlotsOf<Parent, Key>
        : PropertySlot<Parent, Key>
      : SlotsOf<Parent, Key>;

type SlotsAt<T, P> = string extends P
  ? OpenSlot
  : never[] extends P
    ? OpenSlot
    : SlotsOfKeys<T, Route<T, P>>;

/** A primitive beside an object is in the way, and is replaced. One that is alone is read-only. */
type SlotsOfKeys<T, Keys> = Keys extends readonly [...infer Above, infer Key]
  ? Key extends unknown
    ? [SlotsOf<Containers<T, Above>, Key>] extends [never]
      ? SlotsOf<Walk<T, Above>, Key>
      : SlotsOf<Containers<T, Above>, Key>
    : never
  : OpenSlot;

/** `Walk` that enters no primitive. */
type Containers<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Containers<Step<NoPrimitive<T>, Key>, Rest>
  : Keys extends readonly []
    ? NoPrimitive<T>
    : unknown;

type NoPrimitive<T> = unknown extends T ? T : T extends Primitive ? never : T;

export type SlotsOf<Parent, Key> = DeclaredSlots<Unnarrowed<Parent>, Key>;

type DeclaredSlots<Parent, Key> = Parent extends Nullish
  ? never
  : IsOpaque<Parent> extends true
    ? OpenSlot
    : [KeyIn<Parent, Key>] extends [never]
      ? IsHole<Key> extends true
        ? OpenSlot
        : never
      : PropertySlot<Parent, OwnKey<Parent, KeyIn<Parent, Key>>>;

/** For a write, `constructor` in a dictionary is an entry and not the inherited method. */
export type OwnKey<Parent, Key> = Key extends keyof Object
  ? string extends keyof Parent
    ? string
    : Key
  : Key;

export interface OpenSlot {
  take: (value: unknown) => void;
  readonly: false;
  optional: true;
}

interface PropertySlot<Parent, Key> {
  take: (value: Declared<Parent, Key>) => void;
  readonly: IsReadonly<Parent, Key>;
  optional: IsHole<Key> extends true
    ? true
    : Parent extends Holder<Key & PropertyKey>
      ? false
      : true;
}

/** Whether the user's compiler has `exactOptionalPropertyTypes` on. */
type ExactOptional = { key: undefined } extends { key?: 0 } ? false : true;

/** What may be assigned to a property. */
export type Declared<Parent, Key> = ExactOptional extends true
  ? Key extends keyof Parent
    ? Required<Pick<Parent, Key>>[Key]
    : Parent[Key & keyof Parent]
  : Parent[Key & keyof Parent];

export type IsReadonly<Parent, Key> = Parent extends readonly unknown[]
  ? Parent extends unknown[]
    ? false
    : true
  : Parent extends object
    ? string extends keyof Parent
      ? IsFixed<Modifiers<Parent, (Key extends DeclaredKeys<Parent> ? Key : string) & keyof Parent>>
      : Key extends keyof Parent
        ? IsFixed<Modifiers<Parent, Key>>
        : true
    : true;

type Modifiers<Parent, Key extends keyof Parent> = { [Same in Key]: 0 };

// Assignability ignores `readonly`. The identity test that two generic signatures get does not.
type IsFixed<Shape> =
  (<Any>() => Any extends Shape ? 1 : 2) extends <Any>() => Any extends Readonly<Shape> ? 1 : 2
    ? true
    : false;

/** Joined to a path parameter, refuses a path to a `readonly` property. */
export type Writable<T, P> = NoInfer<WritablePhases<T, P, never>[Phase<P>]>;

interface WritablePhases<in out T, in out P, in out Now> {
  known: IfWritable<SlotsNow<T, P, Now>>;
  open: IfWritable<SlotsOfStandIn<StandIn<T, P, Now>>>;
}

type IfWritable<Found extends Slot> = true extends Found['readonly']
  ? Refused<'this property is readonly'>
  : unknown;

/** Joined to a path parameter, refuses a path to a property that must be there. */
export type Removable<T, P> = NoInfer<RemovablePhases<T, P, never>[Phase<P>]>;

interface RemovablePhases<in out T, in out P, in out Now> {
  known: IfRemovable<SlotsNow<T, P, Now>>;
  open: IfRemovable<SlotsOfStandIn<StandIn<T, P, Now>>>;
}

type IfRemovable<Found extends Slot> = false extends Found['optional']
  ? Refused<'this property is required'>
  : unknown;

/**
 * The callback of `update`. `NoInfer` has the compiler fill in `T` and `P` before it reads the
 * callback, so that the literals and tuples that it returns keep their types.
 */
export type Updater<T, P, Value = NewValue<T, P>> = NoInfer<(current: CurrentValue<T, P>) => Value>;

/** The value that a write finds at a path. Unlike `get`, it sees no methods of `Object` or a primitive. */
export type CurrentValue<T, P> = [P, 0] extends [never, 'CurrentValue']
  ? never
  : Phased<CurrentPhases<T, P, never>, Phase<P>>;

interface CurrentPhases<in out T, in out P, in out Now> {
  known: CurrentNow<T, P, Now>;
  open: ValueAt<T, P>;
}

type CurrentNow<T, P, Now> = P extends keyof Object | `${string}.${keyof Object}`
  ? CopyValue<T, P> | undefined
  : P extends `${string}.${PrimitiveMethod}` | readonly [...unknown[], PrimitiveMethod]
    ? Walked<KnownRoot<T, P, Now>, P, ValueAt<T, P>>
    : ValueAt<T, P>;

type PrimitiveMethod = Exclude<keyof string | keyof number, number | symbol | 'length'>;

type Walked<T, P, Otherwise> =
  Route<T, P> extends readonly [...infer Above, infer Key]
    ? [Extract<Walk<T, Above>, Primitive>] extends [never]
      ? Otherwise
      : Step<Containers<T, Above>, Key> | undefined
    : Otherwise;
