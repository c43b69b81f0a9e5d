import type { EveryValue, IsAny } from '../compiler/any';
import type { Bound } from '../compiler/constraint';
import type { Flat } from '../compiler/flat';
import type { Unpaired } from '../compiler/inference';
import type { Both, Phase, Settled } from '../compiler/phase';
import type { IsDynamicKey, KeyText } from '../core/path/keys';
import type { IsSure } from '../core/read/routes';
import type { LeafProgress, StandIn } from '../core/read/stand-in';
import type { KeyIn } from '../core/read/step';
import type { Route, Walk } from '../core/read/walk';
import type { Defined } from '../core/value/defined';
import type { Holder } from '../core/value/keys-in';
import type { IsOpaque, Nullish } from '../core/value/kind';
import type { BareList, BesideList, IsBareList } from '../core/value/list';
import type { Declared } from '../core/value/property';
import type { Assoc } from '../core/write/assoc';
import type { Built, Widen } from '../core/write/build';

/** What one member `T` of a union has at `P`: `undefined` if it lacks the path. */
export type Held<T, P> = Walk<T, Route<T, P>>;

/** `Assoc` for a value whose type was declared, so that a literal stays one. */
export type Stored<T, P, Value> = [Widen<Value>] extends [Value]
  ? Assoc<T, P, Value>
  : Replaced<Assoc<T, P, Value>, P, Value>;

/** `T` after a write that happens only where `P` holds a value: `{ a?: 1 }` becomes `{ a?: Value }`. */
export type Replaced<T, P, Value> = Amended<T, P, Value, false>;

/** `T` after a write that may not happen: `{ a: 1 }` becomes `{ a: 1 | Value }` or `{ a: 1; b?: Value }`. */
export type PerhapsStored<T, P, Value> = Amended<T, P, Value, true>;

type Amended<T, P, Value, Builds> =
  Phase<LeafProgress<T, P>> extends infer When
    ? AmendedPhases<T, P, Value, Builds, 'now'>[Settled<When>]
    : never;

interface AmendedPhases<in out T, in out P, in out Value, in out Builds, in out Now> {
  known: AmendedKnown<T, P, Value, Builds>;
  open: StandIn<T, P, Now>['kind'] extends 'path'
    ? AmendedKnown<StandIn<T, P, Now>['root'], StandIn<T, P, Now>['path'], Value, Builds>
    : unknown;
}

type AmendedKnown<T, P, Value, Builds> = T extends object
  ? IsSure<Route<T, P>> extends true
    ? Amend<T, Route<T, P>, Value, Builds>
    : T | Assoc<T, P, Value>
  : T;

type Amend<T, Keys, Value, Builds> = EveryValue extends T
  ? T
  : Keys extends readonly [infer Key extends PropertyKey, ...infer Rest]
    ? T extends object
      ? AmendKey<T, Key, Rest, Value, Builds>
      : T | (Builds extends true ? Built<Keys, Value> : never)
    : Builds extends true
      ? T | Value
      : T extends undefined
        ? T
        : Value;

type AmendKey<T, Key extends PropertyKey, Rest, Value, Builds> = [KeyIn<T, Key>] extends [never]
  ? Builds extends true
    ? Joined<T, { [Same in Key]?: Built<Rest, Value> }>
    : T
  : T extends readonly unknown[]
    ? IsBareList<T> extends true
      ? AmendEach<T, Key, Rest, Value, Builds>
      : AmendEach<BareList<T>, Key, Rest, Value, Builds> &
          AmendEach<BesideList<T>, Key, Rest, Value, Builds>
    : AmendEach<T, Key, Rest, Value, Builds>;

type AmendEach<T, Key, Rest, Value, Builds> = {
  [Same in keyof T]: [KeyText<Same> & KeyText<Key>] extends [never]
    ? T[Same]
    : IsDynamicKey<Same> extends true
      ? // One entry of an array or a dictionary changes, and it may have been missing.
        T[Same] | Defined<Amend<T[Same] | undefined, Rest, Value, Builds>>
      : Amend<T[Same], Rest, Value, Builds>;
} extends infer Changed
  ? Changed
  : never;

type Joined<T, More> = T extends readonly unknown[] ? T & More : Flat<T & More>;

/**
 * `T` with the properties of `Source` on top. An optional one may leave the old value in place.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Merged<T, Source> = Unpaired<T> & Unpaired<Source> & Merged.Pending<T, Source>;

export declare namespace Merged {
  type Pending<T, Source> =
    Phase<Both<T, Source>> extends infer When
      ? MergedPhases<T, Source, 'now'>[Settled<When>]
      : never;
}

interface MergedPhases<in out T, in out Source, in out Now> {
  known: MergedKnown<T, Source>;
  open: MergedKnown<Bound<T, Now>, Bound<Source, Now>>;
}

type MergedKnown<T, Source> =
  IsAny<T | Source> extends true
    ? T | Source
    : T extends unknown
      ? Source extends Nullish
        ? T
        : IsOpaque<Source> extends true
          ? Source extends object & Record<string, never>
            ? T
            : object
          : Flat<Under<T, Source> & Over<T, Source>>
      : never;

type Under<T, Source> = {
  [Key in keyof T as Covers<Source, Key> extends true ? never : Key]:
    | Declared<T, Key>
    | Declared<Source, Key & keyof Source>;
};

type Over<T, Source> = {
  [Key in keyof Source as Covers<Source, Key> extends true
    ? Key
    : Key extends keyof T
      ? never
      : Key]: Source[Key];
};

type Covers<Source, Key extends PropertyKey> =
  IsDynamicKey<Key> extends true ? false : Source extends Holder<Key> ? true : false;
