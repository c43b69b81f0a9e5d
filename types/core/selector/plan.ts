import type { EveryValue } from '../../compiler/any';
import type { IsDynamic } from '../path/keys';
import type { Route } from '../read/walk';
import type { ParseSelector, Part } from './parse';
import type { Deep, Filter, Indexes, KeyStep } from './steps';

/** The parts that a selector or a path names in `T`. One of which nothing is known acts as `**`. */
export type PlanFor<T, P> = P extends unknown
  ? IsDynamic<P> extends true
    ? EveryValue extends P
      ? [[Deep, '', '']]
      : P extends `${string}${'.' | '[' | '*' | '|'}${string}`
        ? ParseSelector<P>
        : P extends number
          ? KeyParts<[P]>
          : [[Deep, '', '']]
    : P extends string
      ? IsSelector<P> extends true
        ? ParseSelector<P>
        : TextParts<P, Route<T, P>>
      : P extends Unfiltered<infer Selector>
        ? WithoutFilters<PlanFor<T, Selector>>
        : KeyParts<Route<T, P>>
  : never;

/** Stands for a selector whose filters may pass any element. */
export interface Unfiltered<Selector> {
  unfiltered: Selector;
}

type WithoutFilters<Parts> = {
  [Position in keyof Parts]: Parts[Position] extends [Filter<unknown, unknown>, ...infer Texts]
    ? [Indexes<string>, ...Texts]
    : Parts[Position];
};

/** A whole path that is a key of the root stays one key. */
type TextParts<P extends string, Keys> = Keys extends [P]
  ? P extends `${string}.${string}` | `${string}[${string}]${string}`
    ? KeyParts<Keys>
    : ParseSelector<P>
  : ParseSelector<P>;

type KeyParts<Keys, Found extends Part[] = []> = Keys extends readonly [infer Key, ...infer Rest]
  ? KeyParts<Rest, [...Found, [KeyStep<Key>, '', '']]>
  : Keys extends readonly []
    ? Found
    : [...Found, [Deep, '', '']];

/**
 * The twin of `isSelector` in `src/core/selector/plan.ts`. It is `boolean` for `string`, which may be
 * either.
 */
export type IsSelector<P> = P extends string
  ? string extends P
    ? boolean
    : P extends Marked
      ? ParseSelector<P> extends [KeyStep<unknown>, string, string][]
        ? false
        : true
      : false
  : false;

type Marked = `${string}${'*' | '|' | '[!'}${string}` | `${string}[${string}${'=' | '-'}${string}`;
