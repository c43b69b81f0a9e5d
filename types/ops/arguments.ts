import type { Bound } from '../compiler/constraint';
import type { Inferred, Once } from '../compiler/inference';
import type { Phase } from '../compiler/phase';
import type { Unless } from '../compiler/refused';
import type { PathInput } from '../core/path/keys';
import type { CheckedPath } from '../core/read/checked-path';
import type { Slot, SlotsOf } from '../core/write/slots';
import type { MatchedElement, MatchedEntry } from './matches';
import type { Locked, Misfit } from './reasons';

export type Comparer<P, Value> = Once<P, (left: Value, right: Value) => number>;

export type ElementCallback<T, P> = Once<
  P,
  (element: MatchedElement<T, P>, index: number) => unknown
>;

export type EntryCallback<T, P> = Once<P, (value: MatchedEntry<T, P>, key: string) => unknown>;

/** What has a text that can name a group. */
export type GroupKey = PropertyKey | boolean | bigint | null | undefined;

/** Joined to a key parameter, refuses two keys whose values cannot change places. */
export type Swappable<Parent, First, Second> = SwappablePhases<
  Parent,
  First,
  Second,
  'now'
>[Phase<Second>];

interface SwappablePhases<in out Parent, in out First, in out Second, in out Now> {
  known: Unless<Unswappable<Bound<Parent, Now>, First, Second>>;
  open: unknown;
}

type Unswappable<Parent, First, Second> = Parent extends unknown
  ? Mismatch<SlotsOf<Parent, First>, SlotsOf<Parent, Second>>
  : never;

type Mismatch<One extends Slot, Other extends Slot> =
  | Locked<One | Other>
  | Misfit<One, Other>
  | Misfit<Other, One>
  | (boolean extends (One | Other)['optional'] ? 'only one of the two keys is optional' : never);

/** The path that `group` takes in the place of a function, for which `By` is its own constraint. */
export type GroupPath<T, By> = [By, 0] extends [never, 1]
  ? Inferred<By>
  : Inferred<By, GroupPathPhases<T, By>[Phase<By>]>;

interface GroupPathPhases<in out T, in out By> {
  known: PathInput extends By ? By : CheckedPath<T, By>;
  open: CheckedPath<T, By>;
}
