import type { EveryValue } from '../../compiler/any';
import type { Bound } from '../../compiler/constraint';
import type { Inferred, InferredIfGiven, Once } from '../../compiler/inference';
import type { Fits } from '../../compiler/now';
import type { Phase, Settled } from '../../compiler/phase';
import type { Barring, Refused, Unless } from '../../compiler/refused';
import type { ByStructure } from '../../compiler/variance';
import type { PathInput } from '../path/keys';
import type { Pattern } from '../value/pattern';
import type { Callable, CallableAt, Returned, TakesArguments } from './call';
import type { CheckedPath } from './checked-path';
import type { Get, ValueAt } from './get';
import type { Progress } from './stand-in';
import type { Correction } from './suggest';
import type { IsPath } from './walk';

// Functions that have an object or a path, and check the path when they get the other.
// They are exported, so that a user's declaration files can name them.

/**
 * Joined to an object parameter, refuses an object that lacks the path `P`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type HasPath<T, P> = HasPathPhases<T, P, 'now'>[Phase<Progress<T, P>>];

interface HasPathPhases<in out T, in out P, in out Now> {
  known: Barring<WrongPath<T, P>>;
  get open(): unknown;
  set open(object: Fits<P, CheckedPath<T, P>, Now> extends true
    ? unknown
    : Refused<['no such path', P, 'expected', CheckedPath<T, P>]>);
}

type WrongPath<T, P> = P extends unknown
  ? IsPath<T, P> extends true
    ? never
    : ['no such path', P, 'expected', Correction<T, P>]
  : never;

/** What `property` returns where the type of the object is not known yet. */
export type PathReader<P> = <T, Call = unknown>(
  object: T & HasPath<T, P>,
) => ValueLater<T, P, Call>;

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
export type ObjectReader<T> = <const P extends PathInput>(path: CheckedPath<T, P>) => ValueAt<T, P>;

/** What `methodOf` returns. */
export type MethodCaller<T, Args> = <const P extends PathInput>(
  path: CheckedPath<T, P> & CallableAt<T, P, Args>,
) => Returned<ValueAt<T, P>>;

/**
 * A parameter that is `Checked` against the data, or takes anything while the data is unknown.
 * `Once` keeps the phases of a `CheckedPath` argument from being paired with these, which would
 * lose the wrapper's own path. With `NoInfer`, an error in a rest parameter would mark all arguments.
 */
export type OrLater<T, Given, Checked, Gate = Given> = [NoInfer<Gate>, 0] extends [never, 1]
  ? InferredIfGiven<Given> | Checked
  : [NoInfer<Gate>, 0] extends [never, 1]
    ? Given
    : Once<Gate, OrLaterPhases<T, Given, Checked, 'now'>[Phase<Gate>]>;

interface OrLaterPhases<in out T, in out Given, in out Checked, in out Now> {
  known: Fits<EveryValue, T, Now> extends true ? Given | Checked : Checked;
  get open(): never;
  set open(argument: this['known']);
}

/**
 * `ValueAt` in a signature that has the path already. `Call` is a type parameter of that signature
 * which nothing is inferred for, so it waits for the call.
 */
export type ValueLater<T, P, Call> =
  Phase<Call> extends infer When ? ValueLaterPhases<T, P, 'now'>[Settled<When>] : never;

interface ValueLaterPhases<in out T, in out P, in out Now> {
  known: ByStructure<this, ValueAt<T, P>, Now>;
  open: Get<T, P>;
}

/** The path parameter of a function that gets its object later. A type parameter without a constraint tells nothing yet. */
export type LaterPath<T, P> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<P, NoInfer<LaterPathPhases<T, P, 'now'>[Phase<P>]>>;

interface LaterPathPhases<in out T, in out P, in out Now> {
  known: CheckedPath<Bound<T, Now>, P>;
  get open(): never;
  set open(path: CheckedPath<T, P>);
}
