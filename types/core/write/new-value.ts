import type { Fits, IsOpen, Without } from '../../compiler/now';
import type { Phase, TwoWay } from '../../compiler/phase';
import type { Refused } from '../../compiler/refused';
import type { Intersect, IsUnion } from '../../compiler/union';
import type { ByStructure } from '../../compiler/variance';
import type { Get } from '../read/get';
import type { BareRoot, IsAnyPath, Progress, StandIn } from '../read/stand-in';
import type { Defined, NotUndefined } from '../value/defined';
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
