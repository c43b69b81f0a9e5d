import type { IsOpen } from '../../compiler/now';
import type { Both, Phase, Settled } from '../../compiler/phase';
import type { IsUnion } from '../../compiler/union';
import type { IsDynamicKey, KeysOf, KeyText } from '../path/keys';
import type { Digit } from '../path/tokenize';
import type { AllKeys } from '../value/keys-in';
import type { PrimitiveOf } from '../value/kind';

/**
 * The parameter type `Checked`, from which `Value` is inferred too. Until `Gate` is known it gives a
 * callback no context, so a value does not wait for its path, which may be a type parameter.
 */
export type Seed<Value, Checked, Gate = Value> = [NoInfer<Gate>, 0] extends [never, 1]
  ? Value
  : Checked;

/**
 * The root after a write: itself, or what was built if it had no known keys.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Written<T, P, Value> = [AllKeys<T>] extends [never] ? T & Grown<P, Value> : T;

/**
 * What a write adds to a root that has no known keys.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Grown<P, Value> =
  Phase<Both<P, Value>> extends infer When ? GrownPhases<P, Value, 'now'>[Settled<When>] : never;

interface GrownPhases<in out P, in out Value, in out Now> {
  known: BuiltRoot<KeysOf<P>, Widen<Value>>;
  open: IsOpen<P, Now> extends true ? unknown : BuiltRoot<KeysOf<P>, Value>;
}

/** `1` becomes `number`, as in an object literal. A union of literals was declared, and stays. */
export type Widen<Value> =
  IsUnion<Value> extends true
    ? Value
    : Value extends string | number | boolean | bigint
      ? IsDynamicKey<`${Value}`> extends true
        ? Value
        : PrimitiveOf<Value, bigint>
      : Value extends Verbatim<infer Open>
        ? Open
        : Value;

/** Carries a value whose type is a type parameter past the conditions that would wait for it. */
export interface Verbatim<in out Value> {
  readonly '~verbatim': Value;
}

/** The object that a write at `Keys` makes of an empty one. */
export type BuiltRoot<Keys, Value> = Keys extends readonly [infer Key, ...infer Rest]
  ? Entry<Key, Built<Rest, Value>>
  : unknown;

/** What a write builds where nothing was: `Built<['0', 'b'], number>` is `{ b: number }[]`. */
export type Built<Keys, Value> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? IsSmallIndex<KeyText<Key>> extends true
      ? Built<Rest, Value>[]
      : Entry<Key, Built<Rest, Value>>
    : never
  : Keys extends readonly []
    ? Value
    : unknown;

type Entry<Key, Value> = Key extends PropertyKey
  ? {
      [Same in Key extends `${number}`
        ? IsDynamicKey<Key> extends true
          ? number
          : Key
        : Key]: Value;
    }
  : never;

/** Whether a missing container before this key is made an array: a whole number up to 100,000. */
type IsSmallIndex<Key> = Key extends '0' | '100000'
  ? true
  : Key extends `0${string}`
    ? false
    : HasFewDigits<Key>;

type HasFewDigits<Text, Count extends 0[] = []> = Text extends `${Digit}${infer Rest}`
  ? Count['length'] extends 5
    ? false
    : Rest extends ''
      ? true
      : HasFewDigits<Rest, [...Count, 0]>
  : false;
