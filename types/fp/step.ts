import type { EveryValue } from '../compiler/any';
import type { AnyLiteral, Inferred, Unpaired } from '../compiler/inference';
import type { Within } from '../compiler/now';
import type { Phase, Wait } from '../compiler/phase';
import type { Unless } from '../compiler/refused';
import type { TypeFunction } from '../compiler/type-function';
import type { Narrowed } from '../core/read/exists';
import type { FlowProblem } from './flow';
import type { Likeness } from './likeness';
import type { Applied, Gives, IsUnfilled, Needs, Takes, VerbName } from './verbs';

// A conditional type could tell a known `T` from an unknown one, as for `property`. But the compiler
// reads the steps of a pipe in order only if they are declared to return a function.

/**
 * A function that waits for its data. Where it was made for data of a known type `T`, as in `pipe`,
 * its arguments have been checked. Else they are checked against the data that it is given.
 *
 * @example
 * const logins = map('owner.login'); // Step<'map', ['owner.login']>
 * logins(repos); // string[]
 */
export interface Step<in out Name extends VerbName, Args extends readonly unknown[], T = unknown> {
  <Data extends AnyLiteral, Call = unknown>(
    data: Input<Name, Args, T, Data>,
  ): Unpaired<Call> & Applied<Name, Data, Args, Call>;
  /** Exists only in the types. */
  readonly '~types': Applying<Name, Args>;
}

/** The `Step` that `has` returns. It narrows as well. */
export interface PathTest<P, T = unknown> {
  <Data extends T, Call = unknown>(
    data: Input<'has', [P], T, Data>,
  ): data is Tested<Data, P, T, Call>;
  /** Exists only in the types. */
  readonly '~types': Applying<'has', [P]>;
}

/** Why the function does not work on data of this kind, or `never`. */
export type Unsuited<Name extends VerbName, T> = [T] extends [Needs<Name>]
  ? never
  : { expected: Needs<Name> };

/** Why the arguments given earlier do not fit the data, or `never`. */
export type Unfit<Args, Expected> = Args extends Expected
  ? never
  : { given: Args; expected: Expected };

/** `Data` is inferred as a path is. To infer `T`, the compiler makes it `any`, and takes the last branch. */
type Input<Name extends VerbName, Args extends readonly unknown[], T, Data> = [
  NoInfer<Data>,
  0,
] extends [never, 1]
  ? Inferred<Data>
  : [NoInfer<Data>, 0] extends [never, 1]
    ? Data
    : T & Unless<EveryValue extends T ? Problem<Name, Args, Data> : Unsuited<Name, Data>>;

type Problem<Name extends VerbName, Args extends readonly unknown[], Data> = ProblemPhases<
  Name,
  Args,
  Data,
  'now'
>[Phase<Name>];

/** While it infers or compares steps, the compiler would go through every check. */
interface ProblemPhases<
  in out Name extends VerbName,
  in out Args extends readonly unknown[],
  in out Data,
  in out Now,
> {
  known: true extends IsUnfilled<Name, Data, Args, Now>
    ? never
    : Name extends 'flow'
      ? FlowProblem<Data, Args[0]>
      : Unsuited<Name, Data> | Unfit<Args, Takes<Name, Data, Args>>;
  open: unknown;
}

/**
 * What `PathTest` narrows its data to. A predicate must be seen to fit its parameter.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Tested<Data, P, T, Call = unknown> = Within<
  Narrowed<Data, P, 'own'>,
  Input<'has', [P], T, Data>,
  Call
>;

interface Applying<in out Name extends VerbName, Args extends readonly unknown[]>
  extends TypeFunction {
  /** As `ByStructure` does, it has two steps compared by their members and not by their arguments. */
  compare?(...rest: Wait<Args> & unknown[]): void;
  /** Keeps steps apart whose results may differ, or a choice of two would be typed as one of them. */
  likeness: Likeness<Name, Args>;
  result: Gives<Name, this['input'], Args>;
  problem: Problem<Name, Args, this['input']>;
}
