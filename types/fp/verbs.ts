import type { IsAny } from '../compiler/any';
import type { IsBare } from '../compiler/bare';
import type { Constraint, Unconstrained } from '../compiler/constraint';
import type { AnyLiteral, Unpaired } from '../compiler/inference';
import type { Fits, IsOpen } from '../compiler/now';
import type { Phase, Settled, TwoWay, Wait } from '../compiler/phase';
import type { ByStructure, IsArgument } from '../compiler/variance';
import type { CollectionVerbs } from './collection-verbs';
import type { FieldVerbs } from './field-verbs';
import type { PathVerbs } from './path-verbs';

interface Verbs<T, A, B, C>
  extends CollectionVerbs<T, A, B>,
    PathVerbs<T, A, B, 'now'>,
    FieldVerbs<T, A, B, C> {}

export type VerbName = keyof Verbs<unknown, never, never, never>;

export type Needs<Name extends VerbName> = Verbs<unknown, never, never, never>[Name] extends {
  needs: infer Kind;
}
  ? Kind
  : unknown;

export type Takes<Name extends VerbName, T, Args extends readonly unknown[]> = TakesPhases<
  Name,
  T,
  Args
>[Phase<Name>];

/** Until it has the name, the compiler would go through every verb. */
interface TakesPhases<
  in out Name extends VerbName,
  in out T,
  in out Args extends readonly unknown[],
> {
  known: Verbs<T, Args[0], Args[1], Args[2]>[Name]['takes'];
  open: unknown[];
}

/**
 * What a step gives for data of the type `T`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Gives<
  Name extends VerbName,
  T,
  Args extends readonly unknown[],
  Bare = IsBare<keyof Args[0], Unpaired<Args[0]>> | IsBare<keyof Args[1], Unpaired<Args[1]>>,
> = [StepProgress<Name, T, Args>, 0] extends [never, 'Gives']
  ? never
  : TwoWay<GivesPhases<Name, T, Args, Bare, 'now'>, Phase<StepProgress<Name, T, Args>>>;

/** Waits for the data, the arguments and the result. */
type StepProgress<Name extends VerbName, T, Args extends readonly unknown[]> = [
  T,
  Args[number],
] extends [unknown, unknown]
  ? // A literal index would be resolved here, where `Name` is still open.
    Wait<GivesPhases<Name, T, Args, false, 'now'>[Phase<Name>]>
  : never;

interface GivesPhases<
  in out Name extends VerbName,
  in out T,
  in out Args extends readonly unknown[],
  in out Bare,
  in out Now,
> {
  known: true extends IsUnfilled<Name, T, Args, Now>
    ? unknown
    : true extends IsUnrefused<Name, T, Args, Bare, Now>
      ? unknown
      : Verbs<T, Args[0], Args[1], Args[2]>[Name]['gives'];
  open: ByStructure<this, this['known'], Now>;
}

/** Whether the arguments do not fit the data, though no call has refused them. See `IsBare`. */
type IsUnrefused<Name extends VerbName, T, Args extends readonly unknown[], Bare, Now> =
  IsOpen<Args[number], Now> extends true
    ? false
    : true extends Bare
      ? Fits<Args, Takes<Name, T, Args>, Now> extends true
        ? false
        : true
      : false;

/**
 * Whether these are still the type parameters of our own signatures: no name, a third argument that
 * could be anything, or the data of `Step`, as it is or made `any`. The compiler asks what they give
 * before every call.
 */
export type IsUnfilled<Name, T, Args extends readonly unknown[], Now> =
  IsOpen<Name, Now> extends true
    ? true
    : (IsOpen<Args[2], Now> extends true ? IsArgument<Args[2], Now> : true) extends false
      ? true
      : IsOpen<T, Now> extends true
        ? Fits<T, {}, Now> extends true
          ? false
          : Fits<AnyLiteral, Exclude<Constraint<T, Now>, Unconstrained>, Now>
        : IsAny<T> extends true
          ? IsOpen<Args[number], Now>
          : false;

/**
 * `Gives` in a call. It waits for the call, so that the compiler need not work it out before.
 * `Bare` is spelled out here and in `Gives`, since a name for it would show in hovers.
 */
export type Applied<
  Name extends VerbName,
  T,
  Args extends readonly unknown[],
  Call,
  Bare = IsBare<keyof Args[0], Unpaired<Args[0]>> | IsBare<keyof Args[1], Unpaired<Args[1]>>,
> =
  Phase<Call> extends infer When
    ? AppliedPhases<Name, T, Args, Bare, Call, 'now'>[Settled<When>]
    : never;

interface AppliedPhases<
  in out Name extends VerbName,
  in out T,
  in out Args extends readonly unknown[],
  in out Bare,
  in out Call,
  in out Now,
> {
  known: IsGivenAtOnce<Name, Call> extends true
    ? GivesPhases<Name, T, Args, false, Now>['known']
    : Gives<Name, T, Args, Bare>;
  open: unknown;
}

/**
 * A read does not wait for its data, but checks its path at the call, as `ValueLater` does. And to
 * infer to a step, the compiler makes `Call` `any`. A `Gives` that waited there would have its
 * variance measured, which is a fifth of the cost of a completion.
 */
type IsGivenAtOnce<Name, Call> = Name extends 'get' | 'getOr' ? true : IsAny<Call>;
