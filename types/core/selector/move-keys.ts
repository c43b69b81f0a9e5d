import type { Flat } from '../../compiler/flat';
import type { IsUnion } from '../../compiler/union';
import type { IsDynamicKey } from '../path/keys';
import type { DeclaredKeys, Holder } from '../value/keys-in';
import type { ChildAt } from './children';
import type { DeclaredMatches, MatchedKeys } from './matched-keys';

/**
 * One object type with the keys that `StepInto` matches moved to `To`, or dropped for `never`.
 * `Move<{ a: 1; b: 2 }, KeyStep<'a'>, 'c', true>` is `{ b: 2; c: 1 }`. Unless it is `Sure`, both keys
 * are optional. A tuple that loses elements becomes an array.
 */
export type Move<T, Step, To, Sure> = [MatchedKeys<T, Step>] extends [never]
  ? T
  : T extends readonly unknown[]
    ? T extends unknown[]
      ? T[number][]
      : readonly T[number][]
    : [To | DeclaredMatches<T, Step>] extends [never]
      ? T
      : Flat<
          Staying<T, DeclaredMatches<T, Step> | (To extends DeclaredKeys<T> ? To : never)> &
            Leaving<T, Exclude<DeclaredMatches<T, Step>, To>, Sure> &
            Arriving<
              To,
              ChildAt<T, MatchedKeys<T, Step> | (To & DeclaredKeys<T>)>,
              Sure | HasRequired<T, DeclaredMatches<T, Step>>
            >
        >;

type Staying<T, Others> = { [Key in keyof T as Key extends Others ? never : Key]: T[Key] };

type Leaving<T, Keys, Sure> = false extends Sure
  ? { [Key in keyof T as Key extends Keys ? Key : never]?: T[Key] }
  : unknown;

type Arriving<To, Value, Sure> = [To] extends [never]
  ? unknown
  : [Sure, IsUnion<To> | IsDynamicKey<To>] extends [true, false]
    ? { [Key in To & PropertyKey]: Value }
    : { [Key in To & PropertyKey]?: Value };

type HasRequired<T, Keys> = true extends IsRequired<T, Keys> ? true : false;

type IsRequired<T, Key> = Key extends PropertyKey ? (T extends Holder<Key> ? true : false) : never;
