import type { Constraint } from '../compiler/constraint';
import type { Inferred } from '../compiler/inference';
import type { IsOpen } from '../compiler/now';
import type { Phase } from '../compiler/phase';
import type { Barring } from '../compiler/refused';
import type { IsArgument } from '../compiler/variance';
import type { CheckPath, OpenPaths } from '../core/read/checked-path';
import type { CheckSelector } from '../core/selector/check';
import type { IsSelector } from '../core/selector/plan';
import type { Slot } from '../core/write/slots';
import type { IsRightOperand, KnownMatch, MatchedSlots } from './matches';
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

/**
 * The path parameter of an operation: a path or a selector into `T` whose matches meet a demand.
 * `PathOf<T, P, 'number'>` leads to numbers that may be replaced. `Other` is a second path.
 */
export type PathOf<T, P, Demand extends DemandName = 'anything', Other = never> = [P, 0] extends [
  never,
  1,
]
  ? Inferred<P>
  : Inferred<P, OperandPhases<T, P, Demand, Other, 'now'>[Phase<P>]>;

interface OperandPhases<
  in out T,
  in out P,
  in out Demand extends DemandName,
  in out Other,
  in out Now,
> {
  // Without `NoInfer`, the `string` of a condition in a wrapper's `CheckedPath` is inferred for `P`.
  known: string extends NoInfer<P> ? P : CheckOperand<T, P, Now> & Met<T, P, Demand, Other, Now>;
  get open(): never;
  set open(argument: IsArgument<P, Now> extends true
    ? OpenPaths<T, P, CheckOperand<T, Constraint<P, Now>, Now>, Now> & Met<T, P, Demand, Other, Now>
    : never);
}

type DemandName = keyof Demands<never, never, never>;

type CheckOperand<T, P, Now> = P extends unknown
  ? IsSelector<P> extends true
    ? CheckSelector<T, P, Now>
    : CheckPath<T, P, Now>
  : never;

/** A path that is wrong has an error of its own. */
type Met<T, P, Demand extends DemandName, Other, Now> = Demand extends 'anything'
  ? unknown
  : false extends (IsOpen<P, Now> extends true ? true : IsRightOperand<T, P, Now>)
    ? unknown
    : Demands<KnownMatch<T, P, Now>, MatchedSlots<T, P, Now>, MatchedSlots<T, Other, Now>>[Demand];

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

type Ordered = readonly (number | bigint)[] | readonly string[] | readonly Date[];

type Sized =
  | string
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | (ArrayBufferView & { length: number });
