import type { Arguments, Callable, Returned } from '../call';
import type { CheckedPath } from '../checked-path';
import type { Get } from '../get';
import type { AnyFunction } from '../step';
import type { Found } from './iteratee';

/** The type of a parameter that takes the path of a method of `T`, or a function to call on a `T`. */
export type Method<T, P> = [P] extends [never]
  ? P | NoInfer<(this: T, ...args: never) => unknown>
  : NoInfer<
      [P] extends [AnyFunction]
        ? (this: T, ...args: never) => unknown
        : CheckedPath<T, P> & Callable<Get<T, P>>
    >;

export type MethodArguments<T, P> = Arguments<MethodOf<T, P>>;

export type Invoked<T, P> = Returned<MethodOf<T, P>>;

type MethodOf<T, P> = P extends AnyFunction ? P : Found<T, P>;
