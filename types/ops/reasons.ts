import type { EveryValue } from '../compiler/any';
import type { AsNow, Fits } from '../compiler/now';
import type { Builtin, IsOpaque } from '../core/value/kind';
import type { FitAll, Slot } from '../core/write/slots';

// Why an operation refuses a path, as the text of the error, or `never`. A value of an unknown type
// is never refused: it is checked at run time.

export type NotA<Value, Kind, Reason> = Value extends Kind
  ? never
  : IsOpaque<Value> extends true
    ? never
    : Reason;

/** Takes objects of properties, and `Others`. */
export type NotObject<Value, Others, Reason> = Value extends Others
  ? never
  : IsOpaque<Value> extends true
    ? never
    : [Value, 0] extends [Builtin | null, 0]
      ? Reason
      : never;

export type Locked<Found extends Slot> = true extends Found['readonly']
  ? 'this property is readonly'
  : never;

export type Needed<Found extends Slot> = false extends Found['optional']
  ? 'this property is required'
  : never;

/** Takes a `Kind` that may be replaced by any other. */
export type Irreplaceable<Value, Found extends Slot, Kind, Reason> = [
  NotA<Value, Kind, Reason>,
] extends [never]
  ? Locked<Found> | TooNarrow<Found, Kind>
  : [NotA<Value, Kind | null, Reason>] extends [never]
    ? 'this may be null: check it with hasValue first'
    : Reason;

/** `increment` would take a `1 | 2` out of its type. */
type TooNarrow<Found extends Slot, Kind> = Found extends unknown
  ? Fits<Kind, FitAll<Found>, AsNow<Found>> extends true
    ? never
    : 'the result may not fit the type of this property'
  : never;

/** An array is reversed in place, and a string is replaced. */
export type Irreversible<Value, Found extends Slot> = Value extends string
  ? Locked<HoldingText<Found>> | TooNarrow<HoldingText<Found>, string>
  : Value extends readonly unknown[]
    ? Immutable<Value> | Unordered<Value>
    : NotA<Value, never, 'this is not an array or a string'>;

type HoldingText<Found extends Slot> = Found extends unknown
  ? [Extract<FitAll<Found>, string>] extends [never]
    ? never
    : Found
  : never;

/** Whether what the properties `From` may hold does not fit all of `To`. */
export type Misfit<From extends Slot, To extends Slot> = [To] extends [never]
  ? never
  : From extends unknown
    ? true extends TakesAll<FitAll<From>, FitAll<To>, AsNow<From>>
      ? never
      : 'the two values have different types'
    : never;

type TakesAll<From, To, Now> = Fits<EveryValue, From, Now> | Fits<From, To, Now>;

export type Immutable<List> = List extends readonly unknown[]
  ? NotA<List, unknown[], 'this array is readonly'>
  : NotA<List, never, 'this is not an array'>;

export type Fixed<List> = EveryValue extends List
  ? never
  : List extends unknown[]
    ? IsPlainList<List> extends true
      ? never
      : 'this is a tuple'
    : never;

/** Whether an array has no positions of its own, as `[string?]` and `[...string[], number]` do. */
type IsPlainList<List extends unknown[]> = List extends [...unknown[], unknown]
  ? false
  : '0' extends keyof List
    ? false
    : number extends List['length']
      ? true
      : false;

/** The elements of `[number, number]` may change places, but not those of `[string, number]`. */
export type Unordered<List> = EveryValue extends List
  ? never
  : List extends unknown[]
    ? { [Index in keyof List]: List[number] } extends List
      ? never
      : IsPlainList<List> extends true
        ? never
        : 'the elements of this tuple have different types'
    : never;
