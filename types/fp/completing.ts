import type { Unless } from '../compiler/refused';
import type { OrLater } from '../core/read/bind-path';
import type { FieldVerbs } from './field-verbs';
import type { Step, Unfit, Unsuited } from './step';
import type { Gives, Takes } from './verbs';

// The last call of a field helper that takes the item last, in which all its arguments are checked.

/** The helpers that take the item as their last argument. */
export type ItemLast = keyof FieldVerbs<unknown, never, never, never>;

/** The calls that give all arguments before the item, without the item and with it. */
export interface Completing<Name extends ItemLast, Given extends unknown[]> {
  <T, const A = never, const B = never, const C = never>(
    ...args: Deferrable<T, [A, B, C], Rest<Name, T, Given, [A, B, C]>>
  ): Step<Name, Used<Name, Join<Given, [A, B, C]>>, IfFitting<Name, T, Given, [A, B, C]>>;
  <T, const A = never, const B = never, const C = never>(
    ...args: [
      ...Rest<Name, T, Given, [A, B, C]>,
      item: T & Unless<Unsuited<Name, T> | GivenUnfit<Name, T, Given, [A, B, C]>>,
    ]
  ): Gives<Name, T, Join<Given, [A, B, C]>>;
}

/** The parameters that are left after `Given`. */
type Rest<Name extends ItemLast, T, Given extends unknown[], More extends unknown[]> = After<
  Takes<Name, T, Join<Given, More>>,
  Given
>;

type Deferrable<T, Args, Checked extends unknown[]> = {
  [Index in keyof Checked]: OrLater<T, Args[Index & keyof Args], Checked[Index]>;
};

/** Why the arguments of earlier calls do not fit the item, or `never`. */
type GivenUnfit<Name extends ItemLast, T, Given extends unknown[], More extends unknown[]> = Unfit<
  Given,
  AsMany<Takes<Name, T, Join<Given, More>>, Given>
>;

/**
 * `T`, or `unknown` if the arguments of earlier calls do not fit it, which has the step refuse it.
 * The test for `never` puts the check off until `T` is known.
 */
type IfFitting<
  Name extends ItemLast,
  T,
  Given extends unknown[],
  More extends unknown[],
> = Given extends []
  ? T
  : [T] extends [never]
    ? T
    : [GivenUnfit<Name, T, Given, More>] extends [never]
      ? T
      : unknown;

/** Indexing a bare spread of type parameters would give the union of all its elements. */
type Join<Given extends unknown[], More extends unknown[]> = Given extends unknown
  ? [...Given, ...More]
  : never;

type Used<Name extends ItemLast, Args> = AsMany<Args, Takes<Name, unknown, []>>;

type AsMany<List, Model extends unknown[]> = Extract<
  { [Index in keyof Model]: List[Index & keyof List] },
  unknown[]
>;

export type After<List extends unknown[], Given> = Given extends [unknown, ...infer Others]
  ? List extends [unknown, ...infer Later]
    ? After<Later, Others>
    : []
  : List;
