import type { EveryValue } from '../../compiler/any';
import type { Constraint, Unconstrained } from '../../compiler/constraint';
import type { Flat } from '../../compiler/flat';
import type { Fits, IsOpen, Within } from '../../compiler/now';
import type { Phase, Settled } from '../../compiler/phase';
import type { IsDynamicKey, Respelled } from '../path/keys';
import type { EachPathNow, KnownListRoot, KnownPaths, ListProgress } from '../read/checked-list';
import type { HasDynamic, Heads, Listed, RouteSet, Routes, Tails } from '../read/routes';
import type { KeyIn } from '../read/step';
import type { Builtin, Enumerated, IsOpaque, Nullish } from '../value/kind';
import type { BareList, BesideList, IsBareList } from '../value/list';
import type { AnyPart, Sparse } from '../value/part';
import type { Declared } from '../value/property';
import type { Picked } from './pick';

/**
 * What `omit` returns. A key that is perhaps omitted becomes optional, as one does in the elements
 * of an array: `{ list: { pin: 1 }[] }` with `'list[0].pin'` gives `{ list: { pin?: 1 }[] }`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Omitted<T, Paths> = Picked.Gate<T, Paths> & Omitted.Pending<T, Paths>;

export declare namespace Omitted {
  type Pending<T, Paths> =
    Phase<ListProgress<T, Paths>> extends infer When
      ? OmittedPhases<T, Paths, 'now'>[Settled<When>]
      : never;
}

interface OmittedPhases<in out T, in out Paths, in out Now> {
  known: OmitKnown<T, Paths>;
  open: OmitOwn<T, EachPathNow<Paths, Now>, Now> &
    (Constraint<T, Now> extends Unconstrained
      ? unknown
      : OmitKnown<KnownListRoot<T, Paths, Now>, KnownPaths<Paths, Now>>);
}

/** As `Omit` has it, where the paths are keys of `T`. */
type OmitOwn<T, Keys, Now> =
  Fits<Keys, keyof T, Now> extends true
    ? Omit<T, Within<Keys, keyof T, Now>> & (IsOpen<Keys, Now> extends true ? Partial<T> : unknown)
    : Sparse<T, Now>;

type OmitKnown<T, Paths> =
  Routes<T, Listed<Paths>> extends RouteSet<infer Sure, infer Maybe>
    ? HasDynamic<Maybe> extends true
      ? AnyPart<T>
      : OmitRoot<T, Sure, Maybe>
    : never;

/** The root is always copied into a plain object. */
type OmitRoot<T, Sure, Maybe> = EveryValue extends T
  ? T
  : T extends readonly (infer Element)[]
    ? OmitKeys<{ [index: number]: Element }, Sure, Maybe>
    : T extends Nullish | Builtin
      ? {}
      : OmitKeys<Enumerated<T>, Sure, Maybe>;

export type OmitBelow<T, Sure, Maybe> = [Sure | Maybe] extends [never]
  ? T
  : T extends readonly unknown[]
    ? IsBareList<T> extends true
      ? OmitElements<T, Sure, Maybe>
      : OmitElements<BareList<T>, Sure, Maybe> & OmitElements<BesideList<T>, Sure, Maybe>
    : true extends IsOpaque<T> | (T extends Nullish | Builtin ? true : never)
      ? T
      : OmitKeys<T, Sure, Maybe>;

/** An omitted element leaves a hole. */
type OmitElements<T, Sure, Maybe> = {
  [Index in keyof T]: IsDynamicKey<Index> extends true
    ?
        | OmitAny<T[Index], Tails<Sure | Maybe, Index>>
        | ([] extends Tails<Sure | Maybe, Index> ? undefined : never)
    : [] extends Tails<Sure, Index>
      ? undefined
      :
          | OmitChild<T[Index], Index, Sure, Maybe>
          | ([] extends Tails<Maybe, Index> ? undefined : never);
};

type OmitAny<T, Keys> = OmitBelow<T, never, Exclude<Keys, []>>;

type OmitChild<T, Key, Sure, Maybe> =
  IsDynamicKey<Key> extends true
    ? OmitAny<T, Tails<Sure | Maybe, Key>>
    : OmitBelow<T, Tails<Sure, Key>, Exclude<Tails<Maybe, Key>, []>>;

type OmitKeys<T, Sure, Maybe, Named = Touched<T, Heads<Sure | Maybe>>> = Flat<
  {
    [Key in keyof T as Key extends Named
      ? Fate<Key, Sure, Maybe> extends 'kept'
        ? Key
        : never
      : Key]: Key & Named extends never ? T[Key] : OmitChild<Declared<T, Key>, Key, Sure, Maybe>;
  } & ([Maybe] extends [never]
    ? unknown
    : {
        [Key in keyof T as Fate<Key, Sure, Maybe> extends 'perhaps' ? Key : never]?: OmitChild<
          Declared<T, Key>,
          Key,
          Sure,
          Maybe
        >;
      })
>;

/** Overlaps each key of `T` that a route may start with. The others are spared the costly tests. */
type Touched<T, Head> = Head extends unknown
  ? IsDynamicKey<Head> extends true
    ? PropertyKey
    : Head | Respelled<Head> | KeyIn<T, Head>
  : never;

type Fate<Key, Sure, Maybe> =
  IsDynamicKey<Key> extends true
    ? 'kept'
    : [] extends Tails<Sure, Key>
      ? 'gone'
      : [] extends Tails<Maybe, Key>
        ? 'perhaps'
        : 'kept';
