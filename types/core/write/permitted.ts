import type { Phase } from '../../compiler/phase';
import type { Refused } from '../../compiler/refused';
import type { PathInto } from '../path/path-into';
import type { StandIn } from '../read/stand-in';
import type { Slot, SlotsNow, SlotsOfStandIn } from './slots';

// Whether the property at a path may be changed or removed at all.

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
