import type { EveryValue, IsAny } from '../../compiler/any';
import type { IsDynamicKey } from '../path/keys';
import type { Nullish, WasOpaque } from '../value/kind';
import type { Declared } from '../value/property';
import type { MatchedKeys } from './matched-keys';
import type { Deep, Filter, KeyStep } from './steps';

/**
 * The step from a value to what one part of a selector matches in it. A member with no match adds
 * nothing.
 */
export type Children<T, Step> = Step extends Deep
  ? IsAny<T> extends true
    ? T
    : unknown
  : EveryValue extends T
    ? T
    : T extends unknown
      ? true extends HasAnyKeys<T>
        ? unknown
        : Step extends Filter<infer Field, infer Values>
          ? Having<ChildAt<T, MatchedKeys<T, Step>>, Field, Values>
          : ChildAt<T, MatchedKeys<T, Step>>
      : never;

/** Whether one member of a union may have any keys. */
export type HasAnyKeys<T> = T extends Nullish ? false : WasOpaque<T>;

export type ChildAt<T, Key> = Key extends unknown ? Declared<T, Key> : never;

/** The members of a union whose `Field` may have one of `Values` as its text. */
type Having<T, Field, Values> = EveryValue extends T
  ? T
  : T extends unknown
    ? true extends MayRead<Children<T, KeyStep<Field>>, Values>
      ? T
      : never
    : never;

type MayRead<Value, Texts> = EveryValue extends Value
  ? true
  : Value extends string
    ? // The template turns a member of an enum into its text.
      Overlaps<`${Value}`, Texts>
    : Value extends number | boolean
      ? Overlaps<
          IsDynamicKey<`${Value}`> extends true
            ? `${number}` | 'NaN' | `${'' | '-'}Infinity`
            : `${Value}`,
          Texts
        >
      : HasAnyKeys<Value>;

type Overlaps<One, Other> = [One & Other] extends [never] ? false : true;
