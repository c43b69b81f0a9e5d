import type { EveryValue, IsAny } from '../../compiler/any';
import type { Constraint, Unconstrained } from '../../compiler/constraint';
import type { Flat } from '../../compiler/flat';
import type { AtOnce, Fits, IsOpen, Within } from '../../compiler/now';
import type { Phase, Settled } from '../../compiler/phase';
import type { IsUnion } from '../../compiler/union';
import type { IsDynamicKey, KeyText } from '../path/keys';
import type { EachPathNow, KnownListRoot, KnownPaths, ListProgress } from '../read/checked-list';
import type { AlwaysHas } from '../read/exists';
import type { HasDynamic, Heads, Listed, RouteSet, Routes, Tails } from '../read/routes';
import type { KeyIn } from '../read/step';
import type { Nullish, WasOpaque } from '../value/kind';
import type { AnyPart, Sparse } from '../value/part';
import type { Declared } from '../value/property';

/**
 * What `pick` returns. A key is optional unless a path through it always exists, because `pick`
 * builds no parent for a missing leaf: `{ a: { b?: 1; c: 2 } }` with `'a.b'` gives `{ a?: { b?: 1 } }`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Picked<T, Paths> = Picked.Gate<T, Paths> & Picked.Pending<T, Paths>;

export declare namespace Picked {
  type Gate<T, Paths> = NoInfer<ListProgress<T, Paths>> extends unknown ? unknown : unknown;
  type Pending<T, Paths> =
    Phase<ListProgress<T, Paths>> extends infer When
      ? PickedPhases<T, Paths, 'now'>[Settled<When>]
      : never;
}

interface PickedPhases<in out T, in out Paths, in out Now> {
  known: PickKnown<T, Paths>;
  open: PickOwn<T, Paths, EachPathNow<Paths, Now>, Now> &
    (Constraint<T, Now> extends Unconstrained
      ? unknown
      : PickKnown<KnownListRoot<T, Paths, Now>, KnownPaths<Paths, Now>>);
}

/** As `Pick` has it, where the paths are keys of `T`. Of `keyof T` itself, any one may be passed. */
type PickOwn<T, Paths, Keys, Now> =
  Fits<Keys, keyof T, Now> extends true
    ? IsOpen<Keys, Now> extends true
      ? Partial<T> & PickNow<T, SureKeysNow<T, Paths, Now>, Now>
      : PickPassed<T, Keys, PassedKeys<Keys, Routes<Constraint<T, Now>, Listed<Paths>>>, Now>
    : Sparse<T, Now>;

/** The keys that are surely passed: each argument that is one literal key, or a type parameter. */
type SureKeysNow<T, Argument, Now> =
  IsOpen<Argument, Now> extends true
    ? UnlessAnyKey<
        T,
        Fits<Argument, readonly unknown[], Now> extends true
          ? EachPathNow<Argument, Now>
          : Argument,
        Now
      >
    : IsUnion<Argument> extends true
      ? never
      : Argument extends readonly [infer First, ...infer Rest]
        ? SureKeysNow<T, First, Now> | SureKeysNow<T, Rest, Now>
        : Argument extends readonly (infer Each)[]
          ? IsOpen<Each, Now> extends true
            ? SureKeysNow<T, Each, Now>
            : never
          : Argument;

type UnlessAnyKey<T, Keys, Now> = IsAnyKey<T, Keys, Now> extends true ? never : Keys;

/** A key that is chosen at run time may not be passed. */
type PickPassed<T, Keys, Sure, Now> = [Keys] extends [Sure]
  ? PickNow<T, Keys, Now>
  : PickNow<T, Sure, Now> & Partial<PickNow<T, Exclude<Keys, Sure>, Now>>;

type PassedKeys<Key, Found> = Key extends unknown
  ? Found extends RouteSet<infer Sure>
    ? [KeyText<Key>] extends Sure
      ? Key
      : never
    : never
  : never;

/** The compiler lets any key fit `List[number]`, though that names only the keys in the list. */
type IsAnyKey<T, Keys, Now> = [Keys] extends
  | [(infer List extends readonly unknown[])[number]]
  | AtOnce<infer _, Now>
  ? IsOpen<List, Now> extends true
    ? false
    : Fits<keyof T & string, Keys, Now>
  : never;

/** The condition keeps this name out of declaration files. */
type PickNow<T, Keys, Now> = Now extends unknown ? Pick<T, Within<Keys, keyof T, Now>> : never;

type PickKnown<T, Paths> =
  Routes<T, Listed<Paths>> extends RouteSet<infer Sure, infer Maybe>
    ? HasDynamic<Maybe> extends true
      ? AnyPart<T>
      : T extends Nullish
        ? EveryValue extends T
          ? T
          : {}
        : PickKeys<T, Sure, Maybe>
    : never;

type PickBelow<T, Sure, Maybe> = [] extends Sure
  ? T
  : [] extends Maybe
    ?
        | T
        | ([Sure | Exclude<Maybe, []>] extends [never]
            ? never
            : PickBelow<T, Sure, Exclude<Maybe, []>>)
    : PickMember<T, Sure, Maybe>;

type PickMember<T, Sure, Maybe> = EveryValue extends T
  ? IsAny<T> extends true
    ? T
    : PickKeys<T, Sure, Maybe>
  : T extends Nullish
    ? T
    : [KeysNamed<T, Heads<Sure | Maybe>>] extends [never]
      ? Exclude<T, object>
      : T extends readonly (infer Element)[]
        ? [Heads<Sure | Maybe>] extends [`${number}`]
          ? number extends T['length']
            ? PickElements<Element, Sure | Maybe>[]
            : unknown[] & PickKeys<T, Sure, Maybe>
          : PickKeys<T, Sure, Maybe>
        : PickKeys<T, Sure, Maybe>;

/** An element has what the paths through its own index name, so paths through two indexes give a union. */
type PickElements<Element, Keys, Index = Heads<Keys>> = Index extends unknown
  ? IsDynamicKey<Index> extends true
    ? PickBelow<Element, never, Tails<Keys, Index>>
    : PickBelow<Element, Tails<Keys, Index>, never>
  : never;

/** The members of `Key` that `T` may have. */
type KeysNamed<T, Key> = Key extends PropertyKey
  ? WasOpaque<T> extends true
    ? Key
    : [KeyIn<T, Key>] extends [never]
      ? IsDynamicKey<Key> extends true
        ? Spelled<keyof T, Key>
        : never
      : KeyIn<T, Key>
  : never;

type Spelled<Key, Template> = Key extends unknown
  ? KeyText<Key> extends Template
    ? Key
    : never
  : never;

type PickKeys<T, Sure, Maybe> = PickedKeys<
  T,
  KeysNamed<T, Heads<Sure | Maybe>>,
  Certain<T, Sure> | EntryKeys<KeysNamed<T, Heads<Maybe>>>,
  Sure,
  Maybe
>;

/** An entry of a dictionary may be missing as it is, and gains no `undefined`. */
type EntryKeys<Key> = Key extends string ? (IsDynamicKey<Key> extends true ? Key : never) : never;

/** The first keys of the routes that always exist. */
type Certain<T, Keys> = Keys extends unknown
  ? AlwaysHas<T, Keys, 'in'> extends true
    ? KeyIn<T, Heads<Keys>>
    : never
  : never;

// The condition keeps the compiler from studying the keys before it has them.
type PickedKeys<T, Key, Always, Sure, Maybe> = [Key] extends [unknown]
  ? Flat<
      PickedChildren<T, Always & keyof T, Sure, Maybe> &
        Partial<PickedChildren<T, Exclude<Key, Always> & keyof T, Sure, Maybe>> & {
          [Other in Exclude<Key, keyof T> & PropertyKey]?: PickBelow<
            unknown,
            Tails<Sure, Other>,
            Tails<Maybe, Other>
          >;
        }
    >
  : never;

/** Mapping over a subset of `keyof T` keeps the modifiers of `T`. */
type PickedChildren<T, Key extends keyof T, Sure, Maybe> = {
  [Same in Key]: IsDynamicKey<Same> extends true
    ? PickBelow<T[Same], never, Tails<Sure | Maybe, Same>>
    : PickBelow<Declared<T, Same>, Tails<Sure, Same>, Tails<Maybe, Same>>;
};
