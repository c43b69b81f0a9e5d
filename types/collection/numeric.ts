import type { Unless } from '../checked-path';
import type { Nullish } from '../step';
import type { Iteratee, Yield } from './iteratee';

/** A number, which may be missing. */
export type Numeric = number | Nullish;

/** `Iteratee`, for one that must give numbers. */
export type NumericIteratee<T, By> = [By] extends [never]
  ? Iteratee<T, By>
  : NoInfer<Iteratee<T, By> & Unless<NotNumeric<Yield<T, By>, By>>>;

// What lies at a path that is known only at run time cannot be checked.
type NotNumeric<Value, By> = [unknown, true] extends [Value, By extends PropertyKey ? true : false]
  ? never
  : [Value] extends [Numeric]
    ? never
    : 'this is not a number';

/** What `sumBy` returns. As in lodash, values that are all missing add up to a missing one. */
export type Sum<Value> = 0 extends 1 & Value
  ? number
  : unknown extends Value
    ? unknown
    : number | Extract<Value, null | undefined>;
