// Functions that have an object or a path, and check the path when they get the other.
// They are exported, so that a user's declaration files can name them.
import type { Callable, Returned, TakesArguments } from './call';
import type { CheckedPath, Unless } from './checked-path';
import type { Get } from './get';
import type { PathInput } from './keys';
import type { Pattern } from './partial';
import type { IsPath } from './walk';

/** Joined to an object parameter, refuses an object that lacks the path `P`. */
export type HasPath<T, P> = Unless<
  P extends unknown ? (IsPath<T, P> extends true ? never : ['no such path', P]) : never
>;

/** What `property` returns where the type of the object is not known yet. */
export type PathReader<P> = <T>(object: T & HasPath<T, P>) => Get<T, P>;

/** What `method` returns where the type of the object is not known yet. */
export type PathCaller<P, Args> = <T>(
  object: T & HasPath<T, P> & Callable<Get<T, P>> & TakesArguments<Get<T, P>, Args>,
) => Returned<Get<T, P>>;

/** What `matchesProperty` returns where the type of the object is not known yet. */
export type PathMatcher<P, Value> = <T>(
  object: T &
    HasPath<T, P> &
    Unless<[Value] extends [Pattern<Get<T, P>>] ? never : 'the value at the path cannot match'>,
) => boolean;

/** What `propertyOf` returns. */
export type ObjectReader<T> = <const P extends PathInput>(path: CheckedPath<T, P>) => Get<T, P>;

/** What `methodOf` returns. */
export type MethodCaller<T, Args> = <const P extends PathInput>(
  path: CheckedPath<T, P> & Callable<Get<T, P>> & TakesArguments<Get<T, P>, Args>,
) => Returned<Get<T, P>>;
