import type { IsUnion } from '../../compiler/union';
import type { IsDynamicKey, KeyText } from '../path/keys';
import type { Route } from './walk';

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

export type AsList<Argument> = [Argument] extends [PropertyKey]
  ? [Argument]
  : Argument extends readonly unknown[]
    ? Argument
    : [Argument];

/**
 * The paths of a call as unions of key tuples, with numbers as text. A `sure` one is certainly
 * passed. A `maybe` one is not: it is one of a union, has a dynamic key, or is in a list of unknown length.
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

export interface RouteSet<Sure = unknown, Maybe = unknown> {
  sure: Sure;
  maybe: Maybe;
}

type RoutesOfEach<T, List, Sure = never, Maybe = never> = List extends readonly [
  infer P,
  ...infer Rest,
]
  ? IsLiteralText<T, P> extends true
    ? RoutesOfEach<T, Rest, Sure | Route<T, `${P & string}`>, Maybe>
    : IsSure<Route<T, P>> extends true
      ? RoutesOfEach<T, Rest, Sure | AsText<Route<T, P>>, Maybe>
      : RoutesOfEach<T, Rest, Sure, Maybe | AsText<Route<T, P>>>
  : List extends readonly unknown[]
    ? RouteSet<Sure, Maybe | AsText<Route<T, List[number]>>>
    : never;

/** Spares the usual path a look at each of its keys. */
type IsLiteralText<T, P> = [P] extends [string]
  ? IsDynamicKey<P> | IsUnion<Route<T, P>> extends false
    ? true
    : false
  : false;

type AsText<Keys> = Keys extends readonly []
  ? never
  : { -readonly [Index in keyof Keys]: KeyText<Keys[Index]> };

export type IsSure<Keys> = IsUnion<Keys> extends false ? AllLiteral<Keys> : false;

type AllLiteral<Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? IsDynamicKey<Key> | IsUnion<Key> extends false
    ? AllLiteral<Rest>
    : false
  : Keys extends readonly []
    ? true
    : false;

/** `true` if a route has an unknown number of keys. */
export type HasDynamic<Keys> = number extends Keys['length' & keyof Keys] ? true : false;

/** The first keys of the routes. */
export type Heads<Keys> = Keys extends [infer Key, ...unknown[]] ? Key : never;

/** What is left of the routes whose first key may be `Key`. */
export type Tails<Keys, Key> = Keys extends [infer Head, ...infer Rest]
  ? [Head & KeyText<Key>] extends [never]
    ? never
    : Rest
  : never;
