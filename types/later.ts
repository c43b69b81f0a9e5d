// The functions that are made from a path alone. They check it when they get their object.
import type { Callable, Returned, TakesArguments } from './call';
import type { Unless } from './checked-path';
import type { Get } from './get';
import type { Pattern } from './partial';
import type { IsPath } from './walk';

/** Joined to an object parameter, refuses an object that lacks the path `P`. */
export type HasPath<T, P> = Unless<
  P extends unknown ? (IsPath<T, P> extends true ? never : ['no such path', P]) : never
>;

export type LaterReader<P> = <T>(object: T & HasPath<T, P>) => Get<T, P>;

export type LaterCaller<P, Args> = <T>(
  object: T & HasPath<T, P> & Callable<Get<T, P>> & TakesArguments<Get<T, P>, Args>,
) => Returned<Get<T, P>>;

export type LaterMatcher<P, Value> = <T>(
  object: T &
    HasPath<T, P> &
    Unless<[Value] extends [Pattern<Get<T, P>>] ? never : 'the value at the path cannot match'>,
) => boolean;
