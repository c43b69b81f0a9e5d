import type { EveryValue, IsNullChecked } from '../../compiler/any';
import type { Bound } from '../../compiler/constraint';
import type { Uninferred, Unpaired } from '../../compiler/inference';
import type { Fits, IsOpen } from '../../compiler/now';
import type { Both, Phase, Settled, TwoWay } from '../../compiler/phase';
import type { ByStructure } from '../../compiler/variance';

/**
 * `Value` without `undefined`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Defined<Value> = Unpaired<Value> & Defined.Pending<Value>;

export declare namespace Defined {
  type Pending<Value> =
    Phase<Value> extends infer When ? DefinedPhases<Value, 'now'>[Settled<When>] : never;
}

interface DefinedPhases<in out Value, in out Now> {
  known: NotUndefined<Value>;
  open: undefined extends Bound<Value, Now>
    ? null extends Bound<Value, Now>
      ? Value & ({} | null)
      : Value & {}
    : Value;
}

export type NotUndefined<Value> = IsNullChecked extends true
  ? Value extends undefined | void
    ? never
    : Value
  : // Without `strictNullChecks`, `null` fits `undefined`, and only its text tells it apart.
    Value extends null
    ? `${Value}` extends 'null'
      ? Value
      : never
    : Value extends void
      ? never
      : Value;

/** `Value` with `Fallback` in the place of `undefined`. A fallback that fits the rest adds nothing. */
export type WithDefault<Value, Fallback> = Unpaired<Value> &
  Unpaired<Fallback> &
  WithDefault.Pending<Value, Fallback>;

export declare namespace WithDefault {
  type Pending<Value, Fallback> = [Both<Value, Fallback>, 0] extends [never, 'WithDefault']
    ? never
    : // For each call the compiler looks three conditions deep into the result, and would work out `open`.
      [Value, 0] extends [never, 1]
      ? never
      : [Value, 0] extends [never, 1]
        ? never
        : TwoWay<DefaultPhases<Value, Fallback, 'now'>, Phase<Both<Value, Fallback>>>;
}

interface DefaultPhases<in out Value, in out Fallback, in out Now> {
  known: OrDefault<Value, NotUndefined<Value>, Fallback>;
  open: ByStructure<
    this,
    | DefinedPhases<Value, Now>['open']
    | (undefined extends Bound<Value, Now>
        ? Widened<NotUndefined<Bound<Value, Now>>, Fallback, Now>
        : never),
    Now
  >;
}

type OrDefault<Value, Found, Fallback> = [Fallback] extends [Found]
  ? Found
  : undefined extends Value
    ? Found | Fallback
    : Found;

/**
 * `Value` or `Fallback`. A fallback that fits `Value` adds nothing.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type WithFallback<Value, Fallback> = [Fallback] extends [Value]
  ? Value
  : Value | Uninferred<Fallback>;

/** A fallback that fits what is known of the value can be used as that. */
type Widened<Known, Fallback, Now> =
  IsOpen<Fallback, Now> extends true
    ? // A union inside `NoInfer` could not be assigned to itself.
      Fits<undefined, Fallback, Now> | Fits<null, Fallback, Now> extends false
      ? NoInfer<Fallback>
      : Fallback
    : EveryValue extends Known
      ? Fallback
      : Fits<Fallback, Known, Now> extends true
        ? Known
        : Fallback;
