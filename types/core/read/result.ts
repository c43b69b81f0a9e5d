import type { Inferred } from '../../compiler/inference';
import type { IsOpen } from '../../compiler/now';
import type { Both, Phase, Settled } from '../../compiler/phase';
import type { IsArgument } from '../../compiler/variance';
import type { IsRunTime } from '../path/keys';
import type { NotUndefined, WithFallback } from '../value/defined';
import type { Called } from '../value/kind';
import type { Checked, OpenPaths } from './checked-path';
import type { Read } from './get';
import type { KnownPath, KnownRoot, Progress, StandIn } from './stand-in';
import type { IsPath } from './walk';

/** `CheckedPath` for `result`, whose paths lead through what functions return. */
export type ResultPath<T, P> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<P, ResultPathPhases<T, P, 'now'>[Phase<P>]>;

interface ResultPathPhases<in out T, in out P, in out Now> {
  known: CheckCalls<T, KnownPath<P, Now>, Now>;
  get open(): never;
  set open(argument: IsArgument<P, Now> extends true ? OpenPaths<T, P, this['known'], Now> : never);
}

type CheckCalls<T, P, Now> = P extends unknown
  ? IsRunTime<P> extends true
    ? P
    : Checked<KnownRoot<T, P, Now, 'call'>, P, 'call'>
  : never;

/**
 * What `result` returns. The fallback stands in for a missing property, not for what a call returns.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type ResultAt<T, P, Fallback = undefined> =
  Phase<
    string extends P ? true : Both<Progress<T, P, 'call'>, Read<T, P, 'call'>>
  > extends infer When
    ? ResultPhases<T, P, Fallback, 'now'>[Settled<When>]
    : never;

interface ResultPhases<in out T, in out P, in out Fallback, in out Now> {
  known: Resulting<IsOpen<T, Now> extends true ? unknown : T, P, Fallback>;
  open: Resulting<StandIn<T, P, Now>['root'], StandIn<T, P, Now>['path'], Fallback>;
}

type Resulting<T, P, Fallback> = P extends unknown
  ? IsPath<T, P, 'call'> extends false
    ? unknown
    : Read<T, P, 'call'> extends infer Value
      ? undefined extends Value
        ? WithFallback<Called<NotUndefined<Value>>, Called<Fallback>>
        : Called<Value>
      : never
  : never;
