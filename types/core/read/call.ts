import type { EveryValue } from '../../compiler/any';
import type { Bound, Constraint } from '../../compiler/constraint';
import type { AsNow, AtOnce } from '../../compiler/now';
import type { Phase, Settled, Wait } from '../../compiler/phase';
import type { Barring, Unless } from '../../compiler/refused';
import type { Intersect } from '../../compiler/union';
import type { IsArgument } from '../../compiler/variance';
import type { Nullish } from '../value/kind';
import type { Taker } from '../value/property';
import type { ValueAt } from './get';
import type { UnlessWrong } from './if-path';

/** The arguments and result of each overload of a function, for up to four overloads. */
type Signatures<Method> = Method extends {
  (...args: infer Args1): infer Result1;
  (...args: infer Args2): infer Result2;
  (...args: infer Args3): infer Result3;
  (...args: infer Args4): infer Result4;
}
  ? { args: Args1 | Args2 | Args3 | Args4; result: Result1 | Result2 | Result3 | Result4 }
  : { args: unknown[]; result: unknown };

/** The arguments for a call of the method at a path. They must suit every member of a union. */
export type Arguments<T, P> = ArgumentsPhases<ValueAt<T, P>, 'now'>[Phase<P>];

export interface ArgumentsPhases<in out Method, in out Now> {
  known: ArgumentsOf<Constraint<Method, Now>>;
  get open(): unknown[];
  set open(args: this['known']);
}

type ArgumentsOf<Method> =
  // It asks at once, since the arguments may be a type parameter.
  [Intersect<Method extends Nullish ? never : Taker<Signatures<Method>['args']>>] extends
    | [infer Args extends unknown[]]
    | AtOnce<infer _, AsNow<Wait<Method>>>
    ? Args
    : never;

/**
 * What a call of `Method` gives, which is `undefined` where there is no method.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Returned<Method> =
  Phase<Method> extends infer When ? ReturnedPhases<Method, 'now'>[Settled<When>] : never;

interface ReturnedPhases<in out Method, in out Now> {
  known: ResultOf<Method>;
  open: ResultOf<Constraint<Method, Now>>;
}

type ResultOf<Method> = EveryValue extends Method
  ? Method
  : Method extends Nullish
    ? undefined
    : Signatures<Method>['result'];

/** Joined to a path parameter, refuses a path to something that cannot be called. */
export type Callable<Method> = CallablePhases<Method, 'now'>[Phase<Method>];

interface CallablePhases<in out Method, in out Now> {
  known: Barring<Uncallable<Method>>;
  open: Barring<Uncallable<Bound<Method, Now>>>;
}

/** Joined to a path parameter, refuses a path to something that cannot be called with `Args`. */
export type CallableAt<T, P, Args = never> = CallableAtPhases<T, P, Args, 'now'>[Phase<P>];

interface CallableAtPhases<in out T, in out P, in out Args, in out Now> {
  known: UnlessWrong<T, P, CallableWith<Bound<ValueAt<T, P>, Now>, Args>, Now>;
  get open(): unknown;
  set open(argument: IsArgument<P, Now> extends true ? this['known'] : never);
}

type CallableWith<Method, Args> = Barring<Uncallable<Method>> & TakesArguments<Method, Args>;

type Uncallable<Method> = EveryValue extends Method
  ? never
  : Method extends Function | Nullish
    ? never
    : 'this is not a function';

/** Joined to a parameter, refuses a method that does not take `Args`. */
export type TakesArguments<Method, Args> = Unless<
  Args extends ArgumentsOf<Method> ? never : 'the method does not take these arguments'
>;
