import type { IsAny, Voided } from '../../compiler/any';
import type { Flat } from '../../compiler/flat';
import type { IsOpen } from '../../compiler/now';
import type { Both, Phase, Settled } from '../../compiler/phase';
import type { IsDynamicKey, KeyText } from '../path/keys';
import type { KnownPaths } from '../read/checked-list';
import type { LeafProgress, StandIn } from '../read/stand-in';
import type { KeyIn, StepInto } from '../read/step';
import type { Route } from '../read/walk';
import type { IsOpaque } from '../value/kind';
import type { Declared } from '../value/property';
import type { Built, BuiltRoot, Verbatim, Widen } from './build';

/**
 * `T` with `Value` at the path `P`: `Assoc<{ a: { b: 1 } }, 'a.c', string>` is `{ a: { b: 1; c: string } }`.
 * A parent that may be missing adds the one that the write would build in its place.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Assoc<T, P, Value> = Assoc.Gate<T, P, Value> & Assoc.Pending<T, P, Value>;

export declare namespace Assoc {
  type Gate<T, P, Value> =
    NoInfer<Both<LeafProgress<T, P>, Value>> extends unknown ? unknown : unknown;
  type Pending<T, P, Value> =
    Phase<Both<LeafProgress<T, P>, Value>> extends infer When
      ? AssocPhases<T, P, Value, 'now'>[Settled<When>]
      : never;
}

interface AssocPhases<in out T, in out P, in out Value, in out Now> {
  known: AssocKnown<T, P, Value>;
  open: StandIn<T, P, Now>['kind'] extends 'path'
    ? AssocKnown<
        StandIn<T, P, Now>['root'],
        StandIn<T, P, Now>['path'],
        IsOpen<Value, Now> extends true ? Verbatim<Value> : Value
      >
    : unknown;
}

type AssocKnown<T, P, Value> = AssocRoot<T, Route<T, P>, Value>;

type AssocRoot<T, Keys, Value> = Keys extends readonly unknown[]
  ? number extends Keys['length']
    ? unknown
    : Keys extends readonly []
      ? T
      : T extends object
        ? Put<T, Keys, Value>
        : T
  : never;

type Put<T, Keys, Value> = Keys extends readonly [infer Key, ...infer Rest]
  ? IsAny<T> extends true
    ? T
    : T extends unknown
      ? IsOpaque<T> extends true
        ? BuiltRoot<Keys, Widen<Value>>
        : T extends object
          ? Key extends PropertyKey
            ? PutKey<T, Key, Put<Voided<Existing<T, Key>>, Rest, Value>>
            : never
          : Built<Keys, Widen<Value>>
      : never
  : // A literal that fits what was there is a new value, not a new type.
    [Value] extends [T]
    ? [Widen<Value>] extends [T]
      ? Widen<Value>
      : Value
    : Widen<Value>;

/** A write sees no methods of `Object`. */
type Existing<T, Key> = Key extends Exclude<keyof Object, keyof T> ? undefined : StepInto<T, Key>;

type PutKey<T, Key extends PropertyKey, Child> = T extends readonly unknown[]
  ? KeyText<Key> extends keyof T & `${number}`
    ? { [Index in keyof T]: Index extends KeyText<Key> ? Child : T[Index] }
    : KeyText<Key> extends `${number}`
      ? T extends unknown[]
        ? (T[number] | Child)[]
        : readonly (T[number] | Child)[]
      : T & { [Same in Key]: Child }
  : Flat<
      {
        [Same in keyof T as IsReplaced<Same, Key> extends true ? never : Same]: BesideChild<
          T,
          Same,
          Key,
          Child
        >;
      } & (IsDynamicKey<Key> extends true
        ? [KeyIn<T, Key>] extends [never]
          ? { [key: string]: unknown }
          : unknown
        : { [Same in Key]: Child })
    >;

type IsReplaced<Same, Key> = [KeyText<Same>, KeyText<Key>, IsDynamicKey<Key>] extends [
  KeyText<Key>,
  KeyText<Same>,
  false,
]
  ? true
  : false;

/** An index signature that covers the key, or a key that a dynamic key covers, may now hold the child. */
type BesideChild<T, Same, Key, Child> = [KeyText<Same> & KeyText<Key>] extends [never]
  ? Declared<T, Same>
  : Declared<T, Same> | Child;

/**
 * What `zipObjectDeep` returns.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Zipped<Paths, Values extends readonly unknown[]> =
  Phase<Both<Paths[keyof Paths & number], Values[number]>> extends infer When
    ? ZippedPhases<Paths, Values, 'now'>[Settled<When>]
    : never;

interface ZippedPhases<in out Paths, in out Values extends readonly unknown[], in out Now> {
  known: ZipEach<Paths, Values>;
  open: ZipEach<KnownPaths<Paths, Now>, Values>;
}

type ZipEach<Paths, Values extends readonly unknown[], Done = {}> = Paths extends readonly [
  infer P,
  ...infer Rest,
]
  ? Values extends readonly [infer Value, ...infer Others]
    ? ZipEach<Rest, Others, Assoc<Done, P, Value>>
    : ZipEach<Rest, Values, Assoc<Done, P, Values[number] | undefined>>
  : Paths extends readonly []
    ? Done
    : unknown;
