import type { Unless } from './checked-path';
import type { Get } from './get';
import type { IsHole } from './keys';
import type { DeclaredKeys, Holder, IsOpaque, KeyIn, Nullish } from './step';
import type { Quick, Route, Walk } from './walk';

/**
 * What a mutating write at a path takes: the declared type, fitting every member of a union.
 * It is `never` for a wrong or `readonly` path.
 *
 * @example
 * type Axles = SetValue<{ trailer?: { axles: number } }, 'trailer.axles'>; // number
 */
export type SetValue<T, P> = ByRoot<T, P>['mutable'];

/** What a copying write takes. Unlike `SetValue`, it allows `readonly` properties. */
export type CopyValue<T, P> = ByRoot<T, P>['declared'];

/** The first branch is never taken. It lets a root that is a type parameter go by its constraint. */
type ByRoot<T, P> = [T, 0] extends [never, 1]
  ? T extends unknown
    ? Values<T, P>
    : never
  : Values<T, P>;

interface Values<T, P> {
  declared: FitAll<Slots<T, P>>;
  mutable: true extends Slots<T, P>['readonly'] ? never : FitAll<Slots<T, P>>;
}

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
  ? string extends P
    ? OpenSlot
    : never[] extends P
      ? OpenSlot
      : Quick<T, P> extends { parent: infer Parent; key: infer Key }
        ? QuickSlots<Parent, Key>
        : SlotsAt<T, Route<T, P>>
  : never;

// A plainly declared key needs none of the tests in `SlotsOf`.
type QuickSlots<Parent, Key> = Parent extends Nullish
  ? never
  : Key extends keyof Parent
    ? string extends keyof Parent
      ? SlotsOf<Parent, Key>
      : PropertySlot<Parent, Key>
    : SlotsOf<Parent, Key>;

type SlotsAt<T, Keys> = Keys extends readonly [...infer Above, infer Key]
  ? Key extends unknown
    ? SlotsOf<Walk<T, Above>, Key>
    : never
  : OpenSlot;

export type SlotsOf<Parent, Key> = Parent extends Nullish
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
export type Writable<T, P> = Unless<
  true extends Slots<T, P>['readonly'] ? 'this property is readonly' : never
>;

/** Joined to a path parameter, refuses a path to a property that must be there. */
export type Removable<T, P> = Unless<
  false extends Slots<T, P>['optional'] ? 'this property is required' : never
>;

/**
 * The callback of `update`. `NoInfer` has the compiler fill in `T` and `P` before it reads the
 * callback, so that the literals and tuples that it returns keep their types.
 */
export type Updater<T, P, Value = SetValue<T, P>> = NoInfer<(current: Current<T, P>) => Value>;

/** The value that a write finds at a path. Unlike `get`, it sees no methods of `Object`. */
export type Current<T, P> = P extends keyof Object | `${string}.${keyof Object}`
  ? CopyValue<T, P> | undefined
  : Get<T, P>;
