import type { CheckedPath } from './checked-path';
import type { KeepLiteral } from './generic';
import type { Get } from './get';
import type { IsHole, KeyText, PathInput } from './keys';
import type { IsUnion } from './step';
import type { Route } from './walk';

/** The arguments of `at`, `pick` and `omit`: paths and lists of paths. An array of keys goes in a list. */
export type PathArguments = readonly (PropertyKey | readonly PathInput[])[];

/** `CheckedPath` for each path in `PathArguments`. */
export type CheckedPaths<T, Paths extends PathArguments> = [Paths] extends [never]
  ? Paths
  : { [Index in keyof Paths]: NoInfer<CheckedArgument<T, Paths[Index]>> };

type CheckedArgument<T, Argument> = Argument extends readonly unknown[]
  ? CheckedList<T, Argument>
  : CheckedPath<T, Argument>;

/** `CheckedPath` for each path in a list. */
export type CheckedList<T, List> = {
  readonly [Index in keyof List]: CheckedPath<T, List[Index]> | KeepLiteral<T>;
};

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
export type At<T, Paths> = GetEach<T, Listed<Paths>>;

type GetEach<T, List> = { [Index in keyof List]: Get<T, List[Index]> };

/**
 * The paths of a call as unions of key tuples, with numbers as text. A `sure` one is certainly
 * passed. A `maybe` one is not: it is one of a union, has a hole, or is in a list of unknown length.
 */
export type Routes<T, List, Sure = never, Maybe = never> = List extends readonly [
  infer P,
  ...infer Rest,
]
  ? IsSure<Route<T, P>> extends true
    ? Routes<T, Rest, Sure | AsText<Route<T, P>>, Maybe>
    : Routes<T, Rest, Sure, Maybe | AsText<Route<T, P>>>
  : List extends readonly unknown[]
    ? { sure: Sure; maybe: Maybe | AsText<Route<T, List[number]>> }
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
