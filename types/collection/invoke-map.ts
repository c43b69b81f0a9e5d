import type { IsBare } from '../compiler/bare';
import type { Constraint } from '../compiler/constraint';
import type { Inferred, Unpaired } from '../compiler/inference';
import type { Fits } from '../compiler/now';
import type { Phase, Settled } from '../compiler/phase';
import type { IsArgument } from '../compiler/variance';
import type { PathInput } from '../core/path/keys';
import type { ArgumentsPhases, CallableAt, Returned } from '../core/read/call';
import type { CheckedPath, CheckPath, OpenPaths } from '../core/read/checked-path';
import type { Get, ValueAt } from '../core/read/get';
import type { Vouched } from '../core/read/if-path';
import type { AnyFunction } from '../core/value/kind';

/** The type of a parameter that takes the path of a method of `T`, or a function to call on a `T`. */
export type Method<T, P> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<P, MethodPhases<T, P, 'now'>[Phase<P>]>;

interface MethodPhases<in out T, in out P, in out Now> {
  known: [P] extends [AnyFunction]
    ? ((this: T, ...args: never) => unknown) | ([P] extends [never] ? PathInput : never)
    : CheckedPath<T, P> & CallableAt<T, P>;
  get open(): never;
  set open(argument: IsArgument<P, Now> extends true
    ?
        | ((this: T, ...args: never) => unknown)
        | (OpenPaths<T, P, CheckPath<T, Constraint<P, Now>, Now>, Now> & CallableAt<T, P>)
    : never);
}

export type MethodArguments<T, P> = ArgumentsPhases<MethodOf<T, P>, 'now'>[Phase<P>];

/**
 * What `invokeMap` gives for each element.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Invoked<T, P, Bare = IsBare<keyof P, Unpaired<P>>> =
  Phase<P> extends infer When ? InvokedPhases<T, P, Bare, 'now'>[Settled<When>] : never;

interface InvokedPhases<in out T, in out P, in out Bare, in out Now> {
  known: Returned<MethodOf<T, Vouched<T, P, Bare, Now>>>;
  open: Returned<MethodOf<T, P>>;
}

type MethodOf<T, P> = MethodOfPhases<T, P, 'now'>[Phase<P>];

interface MethodOfPhases<in out T, in out P, in out Now> {
  known: FunctionOrMember<T, P>;
  open: Fits<P, AnyFunction, Now> extends true ? P : Get<T, P>;
}

type FunctionOrMember<T, P> = P extends AnyFunction ? P : ValueAt<T, P>;
