import type { Literal } from '../assoc';
import type { Unless } from '../checked-path';
import type { TypeFunction } from '../collection/iteratee';

import type { Narrowed } from '../narrow';
import type { Gives, Needs, Takes, VerbName } from './verbs';

/**
 * A function that waits for its data. Where it was made for data of a known type `T`, as in `pipe`,
 * its arguments have been checked. Else they are checked against the data that it is given.
 *
 * @example
 * const logins = map('owner.login'); // Step<'map', ['owner.login']>
 * logins(repos); // string[]
 */
// A conditional type could tell the two cases apart, but the compiler reads the steps of a pipe in
// order, each with the result of the one before, only if they are declared to return a function.
export interface Step<Name extends VerbName, Args extends readonly unknown[], T = unknown> {
  <Data extends Literal>(data: Input<Name, Args, T, Data>): Output<Name, Args, T, Data>;
  /** Exists only in the types. */
  readonly '~types': Applying<Name, Args, T>;
}

/** The `Step` that `has` returns. It narrows as well. */
export interface PathTest<P, T = unknown> {
  <Data>(
    data: Input<'has', [P], T, Data>,
  ): data is Within<Narrowed<Subject<T, Data>, P, 'own'>, Input<'has', [P], T, Data>>;
  /** Exists only in the types. */
  readonly '~types': Applying<'has', [P], T>;
}

/** The type of a parameter of a step: `Checked`, or anything while the type of the data is unknown. */
export type OrLater<T, Given, Checked> = unknown extends T ? Given | Checked : Checked;

/** Joined to a data parameter, refuses data of a kind that the function does not work on. */
export type Suits<Name extends VerbName, T> = Unless<
  [T] extends [Needs<Name>] ? never : { expected: Needs<Name> }
>;

type Input<Name extends VerbName, Args extends readonly unknown[], T, Data> = unknown extends T
  ? Data & Suits<Name, Data> & Fits<Args, Takes<Name, Data, Args>>
  : T & Suits<Name, T>;

/** The index waits for `T`, which is thus never inferred from the result that a context asks for. */
type Output<Name extends VerbName, Args extends readonly unknown[], T, Data> = [
  Gives<Name, Subject<T, Data>, Args>,
][[T] extends [unknown] ? 0 : never];

/** Joined to a data parameter, refuses data that the arguments given earlier do not fit. */
export type Fits<Args, Expected> = Unless<
  Args extends Expected ? never : { given: Args; expected: Expected }
>;

type Subject<T, Data> = unknown extends T ? Data : T;

type Within<Type, Bound> = Type extends infer Same extends Bound ? Same : never;

interface Applying<Name extends VerbName, Args extends readonly unknown[], T> extends TypeFunction {
  result: Gives<Name, Subject<T, this['input']>, Args>;
}
