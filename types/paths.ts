import type { CheckedPath, Unchecked } from './checked-path';
import type { Constraint } from './compiler/constraint';
import type { Fits, Index, IsOpen } from './compiler/now';
import type { Both, Phase, Settled } from './compiler/phase';
import type { IfPath, ValueAt } from './get';
import type { IsHole, KeysOf, KeyText, PathInput } from './keys';
import type { Grounded, KnownPath, Progress } from './stand-in';
import type { HasEntries, IsOpaque, IsUnion, Nullish } from './step';
import type { Builtin } from './suggest';
import type { Route } from './walk';

/** The arguments of `at`, `pick` and `omit`: paths and lists of paths. An array of keys goes in a list. */
export type PathArguments = readonly (PropertyKey | readonly PathInput[])[];

/** `CheckedPath` for each path in `PathArguments`. */
export type CheckedPaths<T, Paths extends PathArguments> = [Paths] extends [never]
  ? Paths
  : Paths extends readonly []
    ? // What an editor shows before the first path is typed.
      PathInput[]
    : { [Position in keyof Paths]: NoInfer<CheckedArgument<T, Paths[Position]>> };

type CheckedArgument<T, Argument> = ArgumentPhases<T, Argument, 'now'>[Phase<Argument>];

interface ArgumentPhases<in out T, in out Argument, in out Now> {
  known: CheckArgument<T, Argument, Now>;
  open: ListedPath<T, Argument, Now> | OpenList<T, Constraint<Argument, Now>, Now>;
}

type CheckArgument<T, Argument, Now> = Argument extends readonly unknown[]
  ? { readonly [Position in keyof Argument]: ListedPath<T, Argument[Position], Now> }
  : CheckedPath<T, Argument>;

type OpenList<T, Argument, Now> = CheckArgument<T, Extract<Argument, readonly unknown[]>, Now>;

/** `CheckedPath` for a path that was inferred as an element of a list. */
export type ListedPath<T, P, Now> = CheckedPath<T, Unchecked<P, Now>>;

/** The arguments as they will be given, where a wrapper passes on a `CheckedPath`. */
export type AsGiven<Paths> =
  Phase<Paths> extends infer When ? AsGivenPhases<Paths, 'now'>[Settled<When>] : never;

interface AsGivenPhases<in out Paths, in out Now> {
  known: EachUnchecked<Paths, Now>;
  open: Paths;
}

type EachUnchecked<Paths, Now> =
  IsOpen<Paths, Now> extends true
    ? Unchecked<Paths, Now>
    : Paths extends readonly unknown[]
      ? { [Position in keyof Paths]: EachUnchecked<Paths[Position], Now> }
      : Paths;

/** Each path of a call, as a union. */
export type EachPath<Paths> = Paths extends readonly (infer Argument)[] ? Members<Argument> : never;

type Members<Argument> = Argument extends readonly (infer P)[] ? P : Argument;

/** `EachPath` that does not wait for a path that is a type parameter. */
export type EachPathNow<Paths, Now> = Paths extends readonly [infer First, ...infer Rest]
  ? MembersNow<First, Now> | EachPathNow<Rest, Now>
  : Paths extends readonly (infer Argument)[]
    ? MembersNow<Argument, Now>
    : never;

type MembersNow<Argument, Now> =
  Fits<Argument, readonly unknown[], Now> extends true ? Index<Argument, number, Now> : Argument;

/** The paths in `PathArguments` as one list: `['a', ['b', ['c', 0]]]` gives `['a', 'b', ['c', 0]]`. */
export type Listed<Paths, Done extends readonly unknown[] = []> = Paths extends readonly [
  infer First,
  ...infer Rest,
]
  ? Listed<Rest, [...Done, ...AsList<First>]>
  : Paths extends readonly []
    ? Done
    : Paths extends readonly (infer Argument)[]
      ? [...Done, ...AsList<Argument>[number][]]
      : never;

type AsList<Argument> = [Argument] extends [PropertyKey]
  ? [Argument]
  : Argument extends readonly unknown[]
    ? Argument
    : [Argument];

/** What `at` returns. */
export type At<T, Paths> =
  Phase<Paths> extends infer When ? AtPhases<T, Paths, 'now'>[Settled<When>] : never;

interface AtPhases<in out T, in out Paths, in out Now> {
  known: ValuesAt<T, ListedNow<EachUnchecked<Paths, Now>, Now>>;
  open: unknown[];
}

/** `Listed` that does not wait for a path that is a type parameter. */
type ListedNow<Paths, Now, Done extends readonly unknown[] = []> = Paths extends readonly [
  infer First,
  ...infer Rest,
]
  ? ListedNow<Rest, Now, [...Done, ...AsListNow<First, Now>]>
  : Paths extends readonly []
    ? Done
    : [...Done, ...EachPathNow<Paths, Now>[]];

type AsListNow<Argument, Now> =
  IsOpen<Argument, Now> extends false
    ? AsList<Argument>
    : Fits<Argument, readonly unknown[], Now> extends true
      ? Index<Argument, number, Now>[]
      : [Argument];

type ValuesAt<T, List> = { [Position in keyof List]: ValueAt<T, List[Position]> };

/**
 * The paths of a call as unions of key tuples, with numbers as text. A `sure` one is certainly
 * passed. A `maybe` one is not: it is one of a union, has a hole, or is in a list of unknown length.
 */
export type Routes<T, List> =
  IsUnion<List> extends true ? Agreed<RoutesOfEach<T, List>> : RoutesOfEach<T, List>;

/** Of several lists one is passed, so only a route that is in all of them is sure. */
type Agreed<Choices> = [Choices] extends [RouteSet<infer Sure, infer Maybe>]
  ? RouteSet<Exclude<Sure, NotInAll<Sure, Choices>>, Maybe | NotInAll<Sure, Choices>>
  : never;

type NotInAll<Keys, Choices> = Keys extends unknown
  ? Choices extends RouteSet<infer Sure>
    ? Keys extends Sure
      ? never
      : Keys
    : never
  : never;

interface RouteSet<Sure = unknown, Maybe = unknown> {
  sure: Sure;
  maybe: Maybe;
}

type RoutesOfEach<T, List, Sure = never, Maybe = never> = List extends readonly [
  infer P,
  ...infer Rest,
]
  ? IsSure<Route<T, P>> extends true
    ? RoutesOfEach<T, Rest, Sure | AsText<Route<T, P>>, Maybe>
    : RoutesOfEach<T, Rest, Sure, Maybe | AsText<Route<T, P>>>
  : List extends readonly unknown[]
    ? RouteSet<Sure, Maybe | AsText<Route<T, List[number]>>>
    : never;

type AsText<Keys> = Keys extends readonly []
  ? never
  : { -readonly [Index in keyof Keys]: KeyText<Keys[Index]> };

export type IsSure<Keys> = IsUnion<Keys> extends false ? AllLiteral<Keys> : false;

type AllLiteral<Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? IsHole<Key> | IsUnion<Key> extends false
    ? AllLiteral<Rest>
    : false
  : Keys extends readonly []
    ? true
    : false;

/** `true` if a route has an unknown number of keys. */
export type HasDynamic<Keys> = true extends (
  Keys extends readonly unknown[]
    ? number extends Keys['length']
      ? true
      : never
    : never
)
  ? true
  : false;

/** The first keys of the routes. */
export type Heads<Keys> = Keys extends [infer Key, ...unknown[]] ? Key : never;

/** What is left of the routes whose first key may be `Key`. */
export type Tails<Keys, Key> = Keys extends [infer Head, ...infer Rest]
  ? [Head & KeyText<Key>] extends [never]
    ? never
    : Rest
  : never;

/** Shows an intersection of objects as one object. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** Waits for as long as a walk of one of the paths meets a type parameter. */
export type ListProgress<T, Paths> = Both<T, Progress<T, EachPath<Paths>>>;

/** The paths with their constraints in the places of type parameters. */
export type KnownPaths<Paths, Now> = KnownArguments<Constraint<Paths, Now>, Now>;

type KnownArguments<Paths, Now> = Paths extends readonly unknown[]
  ? { [Position in keyof Paths]: KnownArguments<Constraint<Paths[Position], Now>, Now> }
  : KnownPath<Paths, Now>;

/** `T` with constraints in the places of the type parameters that the paths lead through. */
export type KnownListRoot<T, Paths, Now> = Grounded<
  T,
  KeysOf<EachPath<KnownPaths<Paths, Now>>>,
  Now
>;

/** `Result`, in a call whose paths are right. A wrong one is an error already. */
export type IfPaths<T, Paths, Result> =
  Phase<Paths> extends infer When ? IfPathsPhases<T, Paths, Result, 'now'>[Settled<When>] : never;

interface IfPathsPhases<in out T, in out Paths, in out Result, in out Now> {
  known: IfPath<T, EachPath<KnownPaths<Paths, Now>>, Result>;
  open: Result;
}

/** What is left of a `T` where any paths may be missing. Entries of a root dictionary stay whole. */
export type AnyPart<T> = 0 extends 1 & T
  ? T
  : true extends IsOpaque<T>
    ? Record<string, unknown>
    : T extends readonly (infer Element)[]
      ? { [index: number]: Element }
      : T extends Nullish | Builtin
        ? {}
        : true extends HasEntries<T>
          ? Flat<
              {
                [Key in keyof T as IsHole<Key> extends true ? Key : never]: T[Key];
              } & OptionalKeys<T>
            >
          : DeepPart<T>;

type OptionalKeys<T> = {
  [Key in keyof T as IsHole<Key> extends true ? never : Key]?: PartOfValue<T[Key]>;
};

/** `T` with every key optional, at any depth. */
export type DeepPart<T> = { [Key in keyof T]?: PartOfValue<T[Key]> };

type PartOfValue<T> = unknown extends T
  ? T
  : T extends Exclude<Builtin, readonly unknown[]>
    ? T
    : DeepPart<T>;

/** A type whose keys are all optional, at any depth, is any part of itself. */
export type Sparse<T, Now> =
  Fits<Partial<T>, T, Now> extends true
    ? Fits<DeepPart<Constraint<T, Now>>, Constraint<T, Now>, Now> extends true
      ? T & {}
      : {}
    : {};
