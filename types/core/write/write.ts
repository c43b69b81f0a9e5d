import type { Constraint } from '../../compiler/constraint';
import type { Fits, IsOpen, Without } from '../../compiler/now';
import type { Phase, TwoWay } from '../../compiler/phase';
import type { Refused } from '../../compiler/refused';
import type { Intersect, IsUnion } from '../../compiler/union';
import type { ByStructure } from '../../compiler/variance';
import type { KeyText } from '../path/keys';
import type { PathInto } from '../path/path-into';
import type { Get, ValueAt } from '../read/get';
import type { AsDeclared, BareRoot, IsAnyPath, Progress, StandIn } from '../read/stand-in';
import type { QuickStep } from '../read/step';
import type { End, Quick, Route } from '../read/walk';
import type { Defined, NotUndefined } from '../value/defined';
import type { IsMarked, Unnarrowed } from '../value/narrowed-from';
import type { FitAll, Slot, Slots, SlotsNow, SlotsOfStandIn } from './slots';

/**
 * What a mutating write at a path takes: the declared type, fitting every member of a union.
 * It is `never` for a wrong or `readonly` path.
 *
 * @example
 * type Axles = SetValue<{ trailer?: { axles: number } }, 'trailer.axles'>; // number
 */
export type SetValue<T, P> = Get.Gate<T, P> & SetValue.Pending<T, P>;

export declare namespace SetValue {
  type Pending<T, P> = [Progress<T, P>, 0] extends [never, 'SetValue']
    ? never
    : TwoWay<ValuePhases<T, P, true, 'now'>, Phase<Progress<T, P>>>;
}

/** What a copying write takes. Unlike `SetValue`, it allows `readonly` properties. */
export type CopyValue<T, P> = Get.Gate<T, P> & CopyValue.Pending<T, P>;

export declare namespace CopyValue {
  type Pending<T, P> = [Progress<T, P>, 0] extends [never, 'CopyValue']
    ? never
    : TwoWay<ValuePhases<T, P, false, 'now'>, Phase<Progress<T, P>>>;
}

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

/** `NewValue` for our own signatures, whose `open` the compiler reads before each call. */
export type ValueToSet<T, P> = ValueToSetPhases<T, P, 'now'>[Phase<P>];

interface ValueToSetPhases<in out T, in out P, in out Now> {
  known: Explained<SlotsNow<T, P, Now>, Now>;
  get open(): IsAnyPath<P, Now> extends true ? unknown : NewValue<T, P>;
  set open(value: NewValue<T, P>);
}

/** `NewValue` without `undefined`. */
export type NewDefault<T, P> = NewDefaultPhases<T, P, 'now'>[Phase<NewValue<T, P>>];

interface NewDefaultPhases<in out T, in out P, in out Now> {
  known: Defined<NewValuePhases<T, P, Now>['known']>;
  get open(): IsAnyPath<P, Now> extends true ? unknown : NewValue<T, P>;
  set open(value: DefaultOf<NewValue<T, P>, Now>);
}

/** As for `??=`, a value whose type is a type parameter is taken, though it may stand for `undefined`. */
export type DefaultOf<Value, Now> =
  IsOpen<Value, Now> extends true ? Without<Value, undefined, Now> : NotUndefined<Value>;

/** `NewValue` for a copying write. */
export type NewCopyValue<T, P> = NewCopyValuePhases<T, P, 'now'>[Phase<P>];

interface NewCopyValuePhases<in out T, in out P, in out Now> {
  known: Explained<SlotsNow<T, P, Now>, Now>;
  get open(): IsAnyPath<P, Now> extends true
    ? unknown
    : CopyValue<T, P> | CopyValue<BareRoot<T, Now>, P>;
  set open(value: CopyValue<T, P> | CopyValue<BareRoot<T, Now>, P> | NewValue<T, P>);
}

/** The value is tested in a way that does not wait for one that is a type parameter. */
export type Explained<Found extends Slot, Now> = TakenByAll<Found['take'], Now>;

type TakenByAll<Takers, Now> = [Takers] extends [never]
  ? never
  : IsUnion<Takers> extends false
    ? Intersect<Takers>
    : Fits<Intersect<Takers>, never, Now> extends true
      ? Refused<'no value fits every member of the union: write the whole object'>
      : Intersect<Takers>;

/**
 * Joined to a path parameter, refuses a path to a `readonly` property.
 *
 * A type parameter may stand for many paths, of which only some are `readonly`. A call that stores a
 * value passes then, since the `SetValue` that it asks for is `never` for those paths.
 */
export type Writable<T, P, StoresValue = true> = WritablePhases<T, P, StoresValue, 'now'>[Phase<P>];

interface WritablePhases<in out T, in out P, in out StoresValue, in out Now> {
  known: IfWritable<SlotsNow<T, P, Now>>;
  get open(): unknown;
  set open(path: IfAnyWritable<SlotsOfStandIn<StandIn<T, P, Now>>, StoresValue>);
}

type IfAnyWritable<Found extends Slot, StoresValue> = StoresValue extends true
  ? false extends Found['readonly']
    ? unknown
    : IfWritable<Found>
  : IfWritable<Found>;

type IfWritable<Found extends Slot> = true extends Found['readonly']
  ? Refused<'this property is readonly'>
  : unknown;

/** Joined to a path parameter, refuses a path to a property that must be there. */
export type Removable<T, P> = RemovablePhases<T, P, 'now'>[Phase<P>];

interface RemovablePhases<in out T, in out P, in out Now> {
  known: IfRemovable<SlotsNow<T, P, Now>>;
  /** Joined to this, a `CheckedPath` is inferred whole, and needs the mark to be passed on. */
  get open(): NoInfer<PathInto<T, unknown>>;
  set open(path: IfRemovable<SlotsOfStandIn<StandIn<T, P, Now>>>);
}

type IfRemovable<Found extends Slot> = false extends Found['optional']
  ? Refused<'this property is required'>
  : unknown;

/**
 * What a copying write of a `Value` returns: `T`, as it was declared if the write may undo a check.
 * In a signature, `Now` is a type parameter that nothing is inferred for, so it waits for the call.
 */
export type Rewritten<T, P, Value, Now> =
  IsMarked<Constraint<T, Now>> extends false
    ? UndoesCheckBelow<T, P, Value, Now> extends true
      ? Redeclared<T, Route<T, P>>
      : T
    : IsOpen<P, Now> extends true
      ? AsDeclared<T, Now>
      : Fits<Value, ValueAt<T, P>, Now> extends true
        ? T
        : AsDeclared<T, Now>;

/** Whether the write may undo a check of a value that was put inside another root, as in `{ cart }`. */
type UndoesCheckBelow<T, P, Value, Now> =
  IsOpen<Quick<T, P>, Now> extends true
    ? false
    : Quick<T, P> extends End<infer Parent, infer Key>
      ? IsMarked<Parent> extends true
        ? Fits<Value, QuickStep<Parent & {}, Key>, Now> extends true
          ? false
          : true
        : false
      : false;

/** `T` with the first checked value along `Keys` as it was declared. */
type Redeclared<T, Keys> = T extends unknown
  ? IsMarked<T> extends true
    ? Unnarrowed<T>
    : Keys extends readonly [infer First, ...infer Rest]
      ? {
          [Key in keyof T]: [KeyText<Key> & First] extends [never]
            ? T[Key]
            : Redeclared<T[Key], Rest>;
        }
      : T
  : never;

/** `T` without what a check has told of it, since a write may undo that. */
export type Rewritable<T, Now> =
  IsMarked<Constraint<T, Now>> extends false ? T : AsDeclared<T, Now>;
