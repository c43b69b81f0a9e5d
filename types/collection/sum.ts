import type { EveryValue, IsAny } from '../compiler/any';
import type { Constraint } from '../compiler/constraint';
import type { Inferred, InferredIfGiven } from '../compiler/inference';
import type { Fits } from '../compiler/now';
import type { Phase, TwoWay } from '../compiler/phase';
import type { Barring } from '../compiler/refused';
import type { ByStructure, IsArgument } from '../compiler/variance';
import type { UnlessWrong } from '../core/read/if-path';
import type { Nullish } from '../core/value/kind';
import type { Iteratee, OpenIteratee, Yield } from './iteratee';

/** A number, which may be missing. */
export type Numeric = number | Nullish;

/** `Iteratee`, for one that must give numbers. */
export type NumericIteratee<T, By> = [By, 0] extends [never, 1]
  ? InferredIfGiven<By>
  : Inferred<By, NumericPhases<T, By, 'now'>[Phase<By>]>;

interface NumericPhases<in out T, in out By, in out Now> {
  known: [By] extends [never] ? Iteratee<T, By> : Iteratee<T, By> & IfNumeric<T, By, Now>;
  get open(): never;
  set open(argument: IsArgument<By, Now> extends true
    ? OpenIteratee<T, By, [], Now> & IfNumeric<T, By, Now>
    : never);
}

type IfNumeric<T, By, Now> =
  UnlessWrong<T, By, 'right', Now> extends 'right'
    ? Fits<Yield<T, By>, Numeric, Now> extends true
      ? unknown
      : Barring<NotNumeric<Constraint<Yield<T, By>, Now>, Constraint<By, Now>>>
    : unknown;

// What lies at a path that is known only at run time cannot be checked.
type NotNumeric<Value, By> = [EveryValue, true] extends [
  Value,
  By extends PropertyKey ? true : false,
]
  ? never
  : [Value] extends [Numeric]
    ? never
    : 'this is not a number';

/**
 * What `sumBy` returns. As in lodash, values that are all missing add up to a missing one.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Sum<Value> = [Value, 0] extends [never, 'Sum']
  ? never
  : TwoWay<SumPhases<Value, 'now'>, Phase<Value>>;

interface SumPhases<in out Value, in out Now> {
  known: SumOf<Value>;
  open: ByStructure<
    this,
    Fits<Value, number, Now> extends true ? number : SumOf<Constraint<Value, Now>>,
    Now
  >;
}

type SumOf<Value> =
  IsAny<Value> extends true
    ? number
    : EveryValue extends Value
      ? unknown
      : number | Extract<Value, null | undefined>;
