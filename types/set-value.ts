import type { Fits } from './compiler/now';
import type { Phase, Settled, TwoWay } from './compiler/phase';
import type { ByStructure } from './compiler/variance';
import type { Defined, ValueAt } from './get';
import type { IsHole, KeysOf } from './keys';
import type { NarrowedFrom, Unnarrowed } from './narrowed-from';
import type { Refused } from './refused';
import type {
  AnyStandIn,
  BareRoot,
  KnownPath,
  KnownRoot,
  Progress,
  StandIn,
  Waits,
} from './stand-in';
import type {
  AnyFunction,
  DeclaredKeys,
  HasEntries,
  Holder,
  IsOpaque,
  IsUnion,
  KeyIn,
  Nullish,
  Primitive,
  Step,
} from './step';
import type { End, Quick, Route, Walk } from './walk';

/**
 * What a mutating write at a path takes: the declared type, fitting every member of a union.
 * It is `never` for a wrong or `readonly` path.
 *
 * @example
 * type Axles = SetValue<{ trailer?: { axles: number } }, 'trailer.axles'>; // number
 */
export type SetValue<T, P> = [Progress<T, P>, 0] extends [never, 'SetValue']
  ? never
  : TwoWay<ValuePhases<T, P, true, 'now'>, Phase<Progress<T, P>>>;

/** What a copying write takes. Unlike `SetValue`, it allows `readonly` properties. */
export type CopyValue<T, P> = [Progress<T, P>, 0] extends [never, 'CopyValue']
  ? never
  : TwoWay<ValuePhases<T, P, false, 'now'>, Phase<Progress<T, P>>>;

interface ValuePhases<in out T, in out P, in out InPlace, in out Now> {
  known: Assignable<Slots<T, P>, InPlace>;
  open: ByStructure<this, Assignable<SlotsOfStandIn<StandIn<T, P, Now>>, InPlace>, Now>;
}

type Assignable<Found extends Slot, InPlace> = InPlace extends true
  ? true extends Found['readonly']
    ? never
    : FitAll<Found>
  : FitAll<Found>;

/** The value parameter of a write. It says why if nothing fits. The path parameter minds `readonly`. */
export type NewValue<T, P> = NewValuePhases<T, P, 'now'>[Phase<P>];

interface NewValuePhases<in out T, in out P, in out Now> {
  known: Explained<SlotsNow<T, P, Now>, Now>;
  open: SetValue<T, P> | SetValue<BareRoot<T, Now>, P>;
}

/** `NewValue` without `undefined`. */
export type NewDefault<T, P> = NewDefaultPhases<T, P, 'now'>[Phase<NewValue<T, P>>];

interface NewDefaultPhases<in out T, in out P, in out Now> {
  known: Defined<NewValuePhases<T, P, Now>['known']>;
  open: NewValue<T, P> & ({} | null);
}

/** `NewValue` for a copying write. */
export type NewCopyValue<T, P> = NewCopyValuePhases<T, P, 'now'>[Phase<P>];

interface NewCopyValuePhases<in out T, in out P, in out Now> {
  known: Explained<SlotsNow<T, P, Now>, Now>;
  get open(): unknown;
  set open(value: CopyValue<T, P> | CopyValue<BareRoot<T, Now>, P> | NewValue<T, P>);
}

/** The value is tested in a way that does not wait for one that is a type parameter. */
export type Explained<Found extends Slot, Now> = [Found] extends [never]
  ? never
  : [Found['take']] extends [(value: infer Value) => void]
    ? IsUnion<Found['take']> extends false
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

/** Says that these are slots. To prove it, the compiler would go through every way to find them. */
export type AsSlots<Found> = [Found] extends [infer Same extends Slot] ? Same : never;

/** The properties that `P` may name: one for each member of the parent that has the last key. */
export type Slots<T, P> = P extends unknown
  ? Quick<T, P> extends End<infer Parent, infer Key>
    ? QuickSlots<T, P, Parent, Key>
    : SlotsAt<T, P>
  : never;

/** `Slots` for a known path, on a root that may be a type parameter. */
export type SlotsNow<T, P, Now> = P extends unknown
  ? Quick<T, P> extends End<infer Parent, infer Key>
    ? QuickSlots<T, P, Parent, Key>
    : Waits<T, P, Now> extends false
      ? SlotsAt<T, P>
      : SlotsOfStandIn<StandIn<T, P, Now>>
  : never;

export type SlotsOfStandIn<Stand extends AnyStandIn> = AsSlots<
  Stand['kind'] extends 'path'
    ? Slots<Stand['root'], Stand['path']>
    : Stand['kind'] extends 'key'
      ? KeySlot<Declared<Stand['root'], 'value'>>
      : KeySlot<never>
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
      ? SlotsOf<Parent, Key>
      : SlotsAt<T, P>;

/** Whether a member of a union is missing, or an object that has only the keys that it declares. */
export type IsPlain<T> = T extends Primitive | AnyFunction | NarrowedFrom<unknown>
  ? false
  : HasEntries<T> extends true
    ? false
    : true;

/** One slot for all members of a union, since the compiler joins their modifiers itself. */
interface SharedSlot<in out Parent, in out Key extends keyof Parent> {
  take: Takers<Parent, Key>;
  readonly: IsFixedKey<Parent, Key>;
  optional: IsOptional<Parent, Key>;
}

export type Takers<Parent, Key> = Parent extends unknown ? Taker<Declared<Parent, Key>> : never;

type Taker<Value> = (value: Value) => void;

type IsOptional<Parent, Key> = Parent extends Holder<Key & PropertyKey> ? false : true;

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
        ? IsHole<Key> extends true
          ? IsFixed<Modifiers<Parent, Key>>
          : IsFixedKey<Parent, Key>
        : true
    : true;

/** Before it infers to a union, the compiler takes out the members that are identical, `readonly` and all. */
export type IsFixedKey<Parent, Key extends keyof Parent> = ReadonlyOf<Parent, Key> | 1 extends
  | infer Rest
  | { readonly key: 0 }
  ? [Rest] extends [1]
    ? true
    : false
  : never;

type ReadonlyOf<Parent, Key extends keyof Parent> = { [Same in Key as 'key']-?: 0 };

type Modifiers<Parent, Key extends keyof Parent> = { [Same in Key]: 0 };

// Assignability ignores `readonly`. The identity test that two generic signatures get does not.
type IsFixed<Shape> =
  (<Any>() => Any extends Shape ? 1 : 2) extends <Any>() => Any extends Readonly<Shape> ? 1 : 2
    ? true
    : false;

/** Joined to a path parameter, refuses a path to a `readonly` property. */
export type Writable<T, P> = WritablePhases<T, P, 'now'>[Phase<P>];

interface WritablePhases<in out T, in out P, in out Now> {
  known: IfWritable<SlotsNow<T, P, Now>>;
  get open(): unknown;
  set open(path: IfWritable<SlotsOfStandIn<StandIn<T, P, Now>>>);
}

type IfWritable<Found extends Slot> = true extends Found['readonly']
  ? Refused<'this property is readonly'>
  : unknown;

/** Joined to a path parameter, refuses a path to a property that must be there. */
export type Removable<T, P> = RemovablePhases<T, P, 'now'>[Phase<P>];

interface RemovablePhases<in out T, in out P, in out Now> {
  known: IfRemovable<SlotsNow<T, P, Now>>;
  get open(): unknown;
  set open(path: IfRemovable<SlotsOfStandIn<StandIn<T, P, Now>>>);
}

type IfRemovable<Found extends Slot> = false extends Found['optional']
  ? Refused<'this property is required'>
  : unknown;

/**
 * The callback of `update`. It waits for `P`, so that the compiler fills that in before it reads the
 * callback, and the literals and tuples that it returns keep their types.
 */
export type Updater<T, P> = UpdaterPhases<T, P, 'now'>[Phase<P>];

interface UpdaterPhases<in out T, in out P, in out Now> {
  known: (current: CurrentNow<T, P, Now>) => Explained<SlotsNow<T, P, Now>, Now>;
  open: (current: ValueAt<T, P>) => NewValue<T, P>;
}

/** `Updater` for a copying write. */
export type CopyUpdater<T, P> = CopyUpdaterPhases<T, P>[Phase<P>];

interface CopyUpdaterPhases<in out T, in out P> {
  known: (current: CurrentValue<T, P>) => NewCopyValue<T, P>;
  open: this['known'];
}

/** The value that a write finds at a path. Unlike `get`, it sees no methods of `Object` or a primitive. */
export type CurrentValue<T, P> =
  Phase<P> extends infer When ? CurrentPhases<T, P, 'now'>[Settled<When>] : never;

interface CurrentPhases<in out T, in out P, in out Now> {
  known: CurrentNow<T, P, Now>;
  open: ValueAt<T, P>;
}

type CurrentNow<T, P, Now> = P extends unknown
  ? Quick<T, P> extends { key: MethodName } | false
    ? CurrentAt<T, P, KeysOf<KnownPath<P, Now>>, Now>
    : ValueAt<T, P>
  : never;

type MethodName = keyof Object | keyof string | keyof number;

type CurrentAt<T, P, Keys, Now> = Keys extends readonly [...unknown[], keyof Object]
  ? CopyValue<T, P> | undefined
  : Keys extends readonly [...unknown[], MethodName & string]
    ? Walked<KnownRoot<T, P, Now>, P, ValueAt<T, P>>
    : ValueAt<T, P>;

type Walked<T, P, Otherwise> =
  Route<T, P> extends readonly [...infer Above, infer Key]
    ? [Extract<Walk<T, Above>, Primitive>] extends [never]
      ? Otherwise
      : Step<Containers<T, Above>, Key> | undefined
    : Otherwise;
