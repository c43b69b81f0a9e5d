import type { Constraint } from '../../compiler/constraint';
import type { Fits, Index, IsOpen } from '../../compiler/now';
import type { Both, Phase, Settled } from '../../compiler/phase';
import type { AfterError } from '../../compiler/refused';
import type { KeysOf, PathInput } from '../path/keys';
import type { CheckedPath, Unchecked } from './checked-path';
import type { IfPath } from './if-path';
import type { Grounded, Progress, Unproven } from './stand-in';

/** The arguments of `at`, `pick` and `omit`: paths and lists of paths. An array of keys goes in a list. */
export type PathArguments = readonly (PropertyKey | readonly PathInput[])[];

/** `CheckedPath` for each path in `PathArguments`. */
export type CheckedPaths<T, Paths extends PathArguments> = [Paths] extends [never]
  ? Paths
  : RestPhases<T, Paths, 'now'>[Phase<Paths>];

interface RestPhases<in out T, in out Paths extends readonly unknown[], in out Now> {
  known: CheckArguments<T, Paths>;
  get open(): PathArguments;
  /** A wrapper spreads its own rest parameter. */
  set open(paths: Readonly<CheckArguments<T, Extract<Constraint<Paths, Now>, readonly unknown[]>>>);
}

type CheckArguments<T, Paths extends readonly unknown[]> = Paths extends readonly []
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
export type ListedPath<T, P, Now> = CheckedPath<
  T,
  IsOpen<P, Now> extends true ? Unchecked<P, Now> : P
>;

/**
 * The arguments as they will be given, where a wrapper passes on a `CheckedPath`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type AsGiven<Paths> =
  Phase<Paths> extends infer When ? AsGivenPhases<Paths, 'now'>[Settled<When>] : never;

interface AsGivenPhases<in out Paths, in out Now> {
  known: IsOpen<EachPath<Paths>, Now> extends true ? EachUnchecked<Paths, Now> : Paths;
  open: Paths;
}

export type EachUnchecked<Paths, Now> =
  IsOpen<Paths, Now> extends true
    ? Unchecked<Paths, Now>
    : Paths extends readonly unknown[]
      ? { [Position in keyof Paths]: EachUnchecked<Paths[Position], Now> }
      : Paths;

/** Each path of a call, as a union. */
export type EachPath<Paths> = Paths extends readonly (infer Argument)[] ? Members<Argument> : never;

type Members<Argument> = Argument extends readonly (infer P)[] ? P : Argument;

/** `EachPath` that does not wait for a path that is a type parameter. */
export type EachPathNow<Paths, Now> =
  IsOpen<Paths, Now> extends true
    ? MembersNow<Index<Paths, number, Now>, Now>
    : Paths extends readonly [infer First, ...infer Rest]
      ? MembersNow<First, Now> | EachPathNow<Rest, Now>
      : Paths extends readonly (infer Argument)[]
        ? MembersNow<Argument, Now>
        : never;

type MembersNow<Argument, Now> =
  Fits<Argument, readonly unknown[], Now> extends true ? Index<Argument, number, Now> : Argument;

/** Waits for as long as a walk of one of the paths meets a type parameter. */
export type ListProgress<T, Paths> = Both<T, Progress<T, EachPath<Paths>>>;

/** The paths with their constraints in the places of type parameters. */
export type KnownPaths<Paths, Now> = KnownArguments<Constraint<Paths, Now>, Now>;

type KnownArguments<Paths, Now> = Paths extends readonly unknown[]
  ? { [Position in keyof Paths]: KnownArguments<Constraint<Paths[Position], Now>, Now> }
  : Unproven<Paths>;

/** `T` with constraints in the places of the type parameters that the paths lead through. */
export type KnownListRoot<T, Paths, Now> = Grounded<
  T,
  KeysOf<EachPath<KnownPaths<Paths, Now>>>,
  Now
>;

/**
 * `Result`, in a call whose paths are right. A wrong one is an error already.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type IfPaths<T, Paths, Result> =
  Phase<Paths> extends infer When ? IfPathsPhases<T, Paths, Result, 'now'>[Settled<When>] : never;

interface IfPathsPhases<in out T, in out Paths, in out Result, in out Now> {
  known: IsOpen<Progress<T, EachPath<Paths>>, Now> extends true
    ? IfPath<T, EachPath<KnownPaths<Paths, Now>>, Result>
    : false extends Progress<T, EachPath<Paths>>
      ? AfterError
      : Result;
  open: Result;
}
