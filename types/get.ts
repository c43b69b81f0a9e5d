import type { Bound } from './compiler/constraint';
import type { IsOpen } from './compiler/now';
import type { Both, Phase, Settled, Stage, TwoWay } from './compiler/phase';
import type { ByStructure } from './compiler/variance';
import type { Once, Uninferred } from './generic';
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
  Waits,
} from './stand-in';
import type { AnyFunction, Called } from './step';
import type { Meant } from './suggest';
import type { IsPath, Mode, Quick, Reached, Route, Walk } from './walk';

/**
 * The type at a path, as optional chaining gives it, or `never` for a wrong path.
 *
 * @example
 * type City = Get<{ homes: { city: string }[] }, 'homes[0].city'>; // string | undefined
 */
export type Get<T, P> = [Progress<T, P>, 0] extends [never, 'Get']
  ? never
  : TwoWay<GetPhases<T, P, 'now'>, Phase<Progress<T, P>>>;

interface GetPhases<in out T, in out P, in out Now> {
  known: KnownGet<T, P>;
  get open(): GetAt<StandIn<T, P, Now>>;
  set open(value: ByStructure<
    this,
    StandIn<T, P, Now>['kind'] extends 'unproven' ? never : this['open'],
    Now
  >);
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
export type GetOr<T, P, Otherwise> = GetOrStages<T, P, Otherwise, 'now'>[Stage<Progress<T, P>>];

interface GetOrStages<in out T, in out P, in out Otherwise, in out Now> {
  exact: IsPath<T, P> extends true ? KnownGet<T, P> : Otherwise;
  bound: ByStructure<this, Otherwise, Now>;
}

/**
 * What `get` returns, which is `Get<T, P>`. After a wrong path, which is an error already, it is the
 * type at the path that was meant, so that no more errors follow.
 */
export type ValueAt<T, P> =
  Quick<T, P> extends Reached<infer Value, infer IsEnd>
    ? // `IsEnd` is not inferred while `P` is a type parameter, so the other branch is then the constraint.
      IsEnd extends true
      ? Value
      : never
    : Phase<P> extends infer When
      ? ValueAtPhases<T, P, 'now'>[Settled<When>]
      : never;

interface ValueAtPhases<in out T, in out P, in out Now> {
  known: ReadNow<T, P, Now>;
  open: Get<T, P> & (Get<BareRoot<T, Now>, P> | Absence<T, Now>);
}

type ReadNow<T, P, Now> = P extends unknown
  ? Quick<T, P> extends Reached<infer Value, true>
    ? Value
    : Waits<T, P, Now> extends false
      ? IsPath<T, P> extends true
        ? Read<T, P>
        : AtMeant<T, P>
      : ReadOpen<T, P, KnownRoot<T, P, Now>, KnownPath<P, Now>, Now>
  : never;

/** The result stays in terms of `T`, so that it grows more exact when `T` is known. */
type ReadOpen<T, P, Root, Known, Now> =
  Progress<Root, Known> extends false
    ? AtMeant<Root, Known>
    : true extends IsRunTime<Known>
      ? unknown
      : IndexedIfLiteral<T, P extends readonly unknown[] ? P : Route<Root, P>, Now> extends Access<
            infer Value,
            infer Absent
          >
        ? Value | Absent
        : GetOr<T, P, KnownGet<Root, Known>>;

/** A hole is never a declared key, so the attempt is spared. */
type IndexedIfLiteral<T, Keys, Now> = Keys extends readonly (infer Key)[]
  ? IsOpen<Key, Now> extends true
    ? Indexed<T, Keys, Now>
    : string extends Key
      ? false
      : number extends Key
        ? false
        : Indexed<T, Keys, Now>
  : never;

type AtMeant<T, P> = OrElse<KnownGet<T, Meant<T, P>>, AfterError>;

/** What a call with a wrong argument gives. Like the compiler's own, it keeps one error from causing more. */
// biome-ignore lint/suspicious/noExplicitAny: only a call that does not compile has this type
export type AfterError = any;

/** `Result`, in a call whose paths `P` are right. A wrong one is an error already. */
export type IfPath<T, P, Result, How extends Mode = 'read'> =
  Phase<P> extends infer When ? IfPathPhases<T, P, Result, How, 'now'>[Settled<When>] : never;

interface IfPathPhases<in out T, in out P, in out Result, in out How extends Mode, in out Now> {
  known: false extends AreRight<T, P, Now, How> ? AfterError : Result;
  open: Result;
}

/** Joined to a path parameter, `Demand`, unless the path is wrong and has an error of its own. */
export type UnlessWrong<T, P, Demand, Now> =
  IsOpen<P, Now> extends true
    ? Demand
    : false extends AreRight<T, Extract<P, string>, Now>
      ? unknown
      : Demand;

export type AreRight<T, P, Now, How extends Mode = 'read'> = P extends unknown
  ? Quick<T, P> extends false
    ? Progress<KnownRoot<T, P, Now, How>, KnownPath<P, Now>, How>
    : true
  : never;

/** `Value` without `undefined`. */
export type Defined<Value> =
  Phase<Value> extends infer When ? DefinedPhases<Value, 'now'>[Settled<When>] : never;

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
  : TwoWay<DefaultPhases<Value, Fallback, 'now'>, Phase<Both<Value, Fallback>>>;

interface DefaultPhases<in out Value, in out Fallback, in out Now> {
  known: Defaulted<Value, NotUndefined<Value>, Fallback>;
  open: ByStructure<
    this,
    | DefinedPhases<Value, Now>['open']
    | (undefined extends Bound<Value, Now> ? NoInfer<Fallback> : never),
    Now
  >;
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
export type LikeFunctionAt<T, P> = Once<P, Extract<ValueAt<T, P>, AnyFunction>>;

/** What `result` returns. The fallback stands in for a missing property, not for what a call returns. */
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
