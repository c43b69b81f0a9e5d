import type { Unless } from './checked-path';
import type { Nullish } from './step';

/** The arguments and result of each overload of a function, for up to four overloads. */
type Signatures<Method> = Method extends {
  (...args: infer Args1): infer Result1;
  (...args: infer Args2): infer Result2;
  (...args: infer Args3): infer Result3;
  (...args: infer Args4): infer Result4;
}
  ? { args: Args1 | Args2 | Args3 | Args4; result: Result1 | Result2 | Result3 | Result4 }
  : { args: unknown[]; result: unknown };

/** The arguments for a call of `Method`. They must suit every member of a union. */
export type Arguments<Method> = (
  Method extends Nullish
    ? never
    : (args: Signatures<Method>['args']) => void
) extends (args: infer Args extends unknown[]) => void
  ? Args
  : unknown[];

/** What a call of `Method` gives, which is `undefined` where there is no method. */
export type Returned<Method> = unknown extends Method
  ? Method
  : Method extends Nullish
    ? undefined
    : Signatures<Method>['result'];

/** Joined to a path parameter, refuses a path to something that cannot be called. */
export type Callable<Method> = Unless<
  unknown extends Method
    ? never
    : Method extends Function | Nullish
      ? never
      : 'this is not a function'
>;

/** Joined to a parameter, refuses a method that does not take `Args`. */
export type TakesArguments<Method, Args> = Unless<
  Args extends Arguments<Method> ? never : 'the method does not take these arguments'
>;
