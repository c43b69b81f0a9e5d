import type { CheckedPath, Refused } from '../checked-path';
import type { Defined } from '../get';
import type { CheckEach } from '../select/check';
import type { IsSelector } from '../select/plan';
import type { Slot } from '../set-value';
import type {
  Fixed,
  Immutable,
  Irreplaceable,
  Irreversible,
  Locked,
  Misfit,
  Needed,
  NotA,
  NotObject,
  Unordered,
} from './reasons';
import type { Found, FoundSlots } from './target';

/**
 * The path parameter of an operation: a path or a selector into `T` whose matches meet a demand.
 * `PathOf<T, P, 'number'>` leads to numbers that may be replaced. `Other` is a second path.
 */
export type PathOf<T, P, Demand extends DemandName = 'anything', Other = never> = Parameter<
  T,
  P,
  Demand,
  Other
>['path'];

/**
 * As in `CheckedSelector`, a member of an interface spares each completion a study of the whole
 * type.
 */
interface Parameter<T, P, Demand extends DemandName, Other> {
  path: [P] extends [never]
    ? P
    : NoInfer<string extends P ? P : Checked<T, P> & ByRoot<T, P, Other>[Demand]>;
}

type DemandName = keyof Demands<never, never, never>;

type Checked<T, P> = P extends unknown
  ? IsSelector<P> extends true
    ? CheckEach<T, P>
    : CheckedPath<T, P>
  : never;

/** The first branch is never taken. It lets a root that is a type parameter go by its constraint. */
type ByRoot<T, P, Other> = [T, 0] extends [never, 1]
  ? T extends unknown
    ? DemandsAt<T, P, Other>
    : never
  : DemandsAt<T, P, Other>;

interface DemandsAt<T, P, Other>
  extends Demands<Defined<Found<T, P>>, FoundSlots<T, P>, FoundSlots<T, Other>> {}

/**
 * Each member is `unknown` if the demand is met, and else says why not. Only the one asked for is
 * worked out.
 */
interface Demands<Value, Slots extends Slot, OtherSlots extends Slot> {
  anything: unknown;
  writable: Barring<Locked<Slots>>;
  removable: Barring<Locked<Slots> | Needed<Slots>>;
  swappable: Barring<Locked<Slots> | Misfit<Slots, OtherSlots> | Misfit<OtherSlots, Slots>>;
  number: Barring<Irreplaceable<Value, Slots, number, 'this is not a number'>>;
  string: Barring<Irreplaceable<Value, Slots, string, 'this is not a string'>>;
  boolean: Barring<Irreplaceable<Value, Slots, boolean, 'this is not a boolean'>>;
  scalar: Barring<
    NotA<Value, string | number | bigint | boolean, 'this is not a string, a number or a boolean'>
  >;
  array: Barring<NotA<Value, readonly unknown[], 'this is not an array'>>;
  numbers: Barring<NotA<Value, readonly number[], 'this is not an array of numbers'>>;
  keys: Barring<NotA<Value, readonly PropertyKey[], 'this is not an array of keys'>>;
  ordered: Barring<NotA<Value, Ordered, 'this is not an array of numbers, strings or dates'>>;
  resizable: Barring<Immutable<Value> | Fixed<Value>>;
  sortable: Barring<Immutable<Value> | Unordered<Value>>;
  reversible: Barring<Irreversible<Value, Slots>>;
  object: Barring<NotObject<Value, never, 'this is not an object'>>;
  nested: Barring<NotObject<Value, readonly unknown[], 'this is not an object or an array'>>;
  sized: Barring<NotObject<Value, Sized, 'this has no length'>>;
}

/** Unlike `Unless`, it does not give way while `Reason` depends on a type parameter. */
type Barring<Reason> = [Reason] extends [never] ? unknown : Refused<Reason>;

type Ordered = readonly (number | bigint)[] | readonly string[] | readonly Date[];

type Sized =
  | string
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | (ArrayBufferView & { length: number });
