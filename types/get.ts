import type { Bound } from './compiler/constraint';
import type { IsOpen } from './compiler/now';
import type { Both, Phase, Phased } from './compiler/phase';
import type { Uninferred } from './generic';
import type { IsRunTime } from './keys';
import type { OrElse } from './near';
import type {
  Absence,
  Access,
  AnyStandIn,
  BareRoot,
  Indexed,
  KnownPath,
  KnownRoot,
  Progress,
  StandIn,
} from './stand-in';
import type { AnyFunction, Called } from './step';
import type { Meant } from './suggest';
import type { IsPath, Mode, Quick, Route, Walk } from './walk';

/**
 * The type at a path, as optional chaining gives it, or `never` for a wrong path.
 *
 * @example
 * type City = Get<{ homes: { city: string }[] }, 'homes[0].city'>; // string | undefined
 */
export type Get<T, P> = [Progress<T, P>, 0] extends [never, 'Get']
  ? never
  : Phased<GetPhases<T, P, never>, Phase<Progress<T, P>>>;

interface GetPhases<in out T, in out P, in out Now> {
  known: KnownGet<T, P>;
  get open(): GetAt<StandIn<T, P, Now>>;
  set open(value: StandIn<T, P, Now>['kind'] extends 'unproven' ? never : this['open']);
}

type GetAt<Stand extends AnyStandIn> = KnownGet<Stand['root'], Stand['path']>;

/** `Get` for a root and a path that are known. */
export type KnownGet<T, P> = P extends unknown
  ? Quick<T, P> extends { value: infer Value }
    ? Value
    : Read<T, P>
  : never;

/** `Get` by the general walk. */
export type Read<T, P, How extends Mode = 'read'> = P extends readonly []
  ? undefined
  : IsPath<T, P, How> extends true
    ? Walk<T, Route<T, P>, How>
    : never;

/** `Get<T, P>`, or `Otherwise` where `T` does not declare the path. */
export type GetOr<T, P, Otherwise> = [Progress<T, P>, 0] extends [never, 'GetOr']
  ? never
  : Phased<GetOrPhases<T, P, Otherwise>, Phase<Progress<T, P>>>;

interface GetOrPhases<in out T, in out P, in out Otherwise> {
  known: IsPath<T, P> extends true ? KnownGet<T, P> : Otherwise;
  open: Otherwise;
}

/**
 * What `get` returns, which is `Get<T, P>`. After a wrong path, which is an error already, it is the
 * type at the path that was meant, so that no more errors follow.
 */
export type ValueAt<T, P> = [P, 0] extends [never, 'ValueAt']
  ? never
  : Phased<ValueAtPhases<T, P, never>, Phase<P>>;

interface ValueAtPhases<in out T, in out P, in out Now> {
  known: ReadNow<T, P, Now>;
  open: Get<T, P> & (Get<BareRoot<T, Now>, P> | Absence<T, Now>);
}

type ReadNow<T, P, Now> = P extends unknown
  ? [Quick<T, P>] extends [{ key: infer Key; value: infer Value }] | object | Now
    ? Key extends string
      ? Value
      : IsOpen<Progress<T, P>, Now> extends false
        ? IsPath<T, P> extends true
          ? Read<T, P>
          : AtMeant<T, P>
        : ReadOpen<T, P, KnownRoot<T, P, Now>, KnownPath<P, Now>, Now>
    : never
  : never;

/** The result stays in terms of `T`, so that it grows more exact when `T` is known. */
type ReadOpen<T, P, Root, Known, Now> =
  IsPath<Root, Known> extends false
    ? AtMeant<Root, Known>
    : true extends IsRunTime<Known>
      ? unknown
      : Indexed<T, P extends readonly unknown[] ? P : Route<Root, P>, Now> extends Access<
            infer Value,
            infer Absent
          >
        ? Value | Absent
        : GetOr<T, P, KnownGet<Root, Known>>;

type AtMeant<T, P> = OrElse<KnownGet<T, Meant<T, P>>, AfterError>;

/** What a call with a wrong argument gives. Like the compiler's own, it keeps one error from causing more. */
// biome-ignore lint/suspicious/noExplicitAny: only a call that does not compile has this type
export type AfterError = any;

/** `Result`, in a call whose paths `P` are right. A wrong one is an error already. */
export type IfPath<T, P, Result> = [P, 0] extends [never, 'IfPath']
  ? never
  : Phased<IfPathPhases<T, P, Result, never>, Phase<P>>;

interface IfPathPhases<in out T, in out P, in out Result, in out Now> {
  known: false extends AreRight<T, P, Now> ? AfterError : Result;
  open: Result;
}

export type AreRight<T, P, Now> = P extends unknown
  ? [Quick<T, P>] extends [{ key: infer Key }] | object | Now
    ? Key extends string
      ? true
      : IsPath<KnownRoot<T, P, Now>, KnownPath<P, Now>>
    : never
  : never;

/** `Value` without `undefined`. */
export type Defined<Value> = [Value, 0] extends [never, 'Defined']
  ? never
  : Phased<DefinedPhases<Value, never>, Phase<Value>>;

interface DefinedPhases<in out Value, in out Now> {
  known: NotUndefined<Value>;
  open: undefined extends Bound<Value, Now>
    ? null extends Bound<Value, Now>
      ? Value & ({} | null)
      : Value & {}
    : Value;
}

export type NotUndefined<Value> = Value extends undefined | void ? never : Value;

/** `Value` with `Fallback` in the place of `undefined`. A fallback that fits the rest adds nothing. */
export type WithDefault<Value, Fallback> = [Both<Value, Fallback>, 0] extends [never, 'WithDefault']
  ? never
  : Phased<DefaultPhases<Value, Fallback, never>, Phase<Both<Value, Fallback>>>;

interface DefaultPhases<in out Value, in out Fallback, in out Now> {
  known: Defaulted<Value, NotUndefined<Value>, Fallback>;
  open: Defined<Value> | (undefined extends Bound<Value, Now> ? NoInfer<Fallback> : never);
}

type Defaulted<Value, Found, Fallback> = [Fallback] extends [Found]
  ? Found
  : undefined extends Value
    ? Found | Fallback
    : Found;

/** `Value` or `Fallback`. A fallback that fits `Value` adds nothing. */
export type WithFallback<Value, Fallback> = [Fallback] extends [Value]
  ? Value
  : Value | Uninferred<Fallback>;

/** Takes anything. Its literals and tuple keep those of an argument from widening, at any depth. */
export type Exact =
  '' | 0 | 0n | boolean | [] | Exact[] | { [key: string]: Exact } | {} | null | undefined;

/** Beside a default's own type, gives a function passed as default the types of its parameters. */
export type LikeFunctionAt<T, P> = NoInfer<Extract<ValueAt<T, P>, AnyFunction>>;

/** What `result` returns. The fallback stands in for a missing property, not for what a call returns. */
export type ResultAt<T, P, Fallback = undefined> = [Progress<T, P, 'call'>, 0] extends [
  never,
  'ResultAt',
]
  ? never
  : Phased<ResultPhases<T, P, Fallback, never>, Phase<Progress<T, P, 'call'>>>;

interface ResultPhases<in out T, in out P, in out Fallback, in out Now> {
  known: Resulting<T, P, Fallback>;
  open: Resulting<StandIn<T, P, Now>['root'], StandIn<T, P, Now>['path'], Fallback>;
}

type Resulting<T, P, Fallback> = P extends unknown
  ? IsPath<T, P, 'call'> extends false
    ? AfterError
    : Read<T, P, 'call'> extends infer Value
      ? undefined extends Value
        ? WithFallback<Called<NotUndefined<Value>>, Called<Fallback>>
        : Called<Value>
      : never
  : never;
