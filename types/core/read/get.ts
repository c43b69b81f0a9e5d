import type { EveryValue, IsAny } from '../../compiler/any';
import type { IsBare } from '../../compiler/bare';
import type { Exact, Unpaired } from '../../compiler/inference';
import type { Fits, IsOpen } from '../../compiler/now';
import type { Phase, Settled, TwoWay, UnpairedPhase } from '../../compiler/phase';
import type { AfterError } from '../../compiler/refused';
import type { OrElse } from '../../compiler/union';
import type { ByStructure } from '../../compiler/variance';
import type { IsRunTime } from '../path/keys';
import type { Unchecked } from './checked-path';
import type { Vouched } from './if-path';
import type { FastLane } from './many';
import type {
  AnyStandIn,
  BareRoot,
  IsAnyPath,
  KnownPath,
  KnownRoot,
  Progress,
  StandIn,
  Waits,
} from './stand-in';
import type { Absence, Access } from './step';
import type { Meant } from './suggest';
import type { Indexed, IsPath, Mode, Quick, Reached, Route, Walk } from './walk';

/**
 * The type at a path, as optional chaining gives it, or `never` for a wrong path.
 *
 * @example
 * type City = Get<{ homes: { city: string }[] }, 'homes[0].city'>; // string | undefined
 */
export type Get<T, P> = Get.Gate<T, P> & Get.Pending<T, P>;

export declare namespace Get {
  type Gate<T, P> = NoInfer<Progress<T, P>> extends unknown ? unknown : unknown;
  type Pending<T, P> = [Progress<T, P>, 0] extends [never, 'Get']
    ? never
    : TwoWay<GetPhases<T, P, 'now'>, Phase<Progress<T, P>>>;
}

interface GetPhases<in out T, in out P, in out Now> {
  known: KnownGet<T, P>;
  open: ByStructure<
    this,
    GetAt<StandIn<T, P, Now>> & (IsOpen<P, Now> extends true ? ValueAt<T, P> : unknown),
    Now
  >;
}

type GetAt<Stand extends AnyStandIn> = KnownGet<Stand['root'], Stand['path']>;

/** `Get` for a root and a path that are known. */
export type KnownGet<T, P> = P extends unknown
  ? Quick<T, P> extends false
    ? Read<T, P>
    : // To infer the value would leave the condition waiting where the value holds a type parameter.
      Quick<T, P>['value' & keyof Quick<T, P>]
  : never;

/** `Get` by the general walk. */
export type Read<T, P, How extends Mode = 'read'> = P extends readonly []
  ? undefined
  : IsPath<T, P, How> extends true
    ? Walk<T, Route<T, P>, How>
    : never;

/**
 * `Get<T, P>`, or `Otherwise` where `T` does not declare the path.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type GetOr<T, P, Otherwise> = GetOrPhases<T, P, Otherwise, 'now'>[UnpairedPhase<
  Progress<T, P>
>];

interface GetOrPhases<in out T, in out P, in out Otherwise, in out Now> {
  knownUnpaired: IsPath<T, P> extends true ? OrBetter<KnownGet<T, P>, Otherwise> : Otherwise;
  openUnpaired: ByStructure<this, Otherwise, Now>;
}

/** An argument such as `{}` fits the constraint of `T` and tells less than that. */
type OrBetter<Value, Otherwise> =
  IsAny<Value> extends true ? Value : EveryValue extends Value ? Otherwise : Value;

/**
 * What `get` returns, which is `Get<T, P>`. After a wrong path, which is an error already, it is the
 * type at the path that was meant, so that no more errors follow.
 */
export type ValueAt<T, P> = Unpaired<P> & ValueAt.Pending<T, P>;

export declare namespace ValueAt {
  type Pending<T, P, Bare = IsBare<keyof P, Unpaired<P>>> =
    FastLane<T, P> extends Reached<infer Value, infer IsEnd>
      ? // `IsEnd` is not inferred while `P` is a type parameter, so the other branch is then the constraint.
        IsEnd extends true
        ? Value
        : never
      : Phase<P> extends infer When
        ? ValueAtPhases<T, P, Bare, 'now'>[Settled<When>]
        : never;
}

interface ValueAtPhases<in out T, in out P, in out Bare, in out Now> {
  known: ReadNow<T, Vouched<T, P, Bare, Now>, Now>;
  open: (IsAnyPath<P, Now> extends true ? unknown : GetAt<StandIn<T, P, Now>>) &
    // A `CheckedPath` in a list is inferred whole.
    (Fits<P, Unchecked<P, Now>, Now> extends true ? unknown : ValueAt<T, Unchecked<P, Now>>) &
    (Fits<BareRoot<T, Now>, T, Now> | Fits<T, BareRoot<T, Now>, Now> extends true
      ? unknown
      : ValueAt<BareRoot<T, Now>, P> | Absence<T, Now>);
}

type ReadNow<T, P, Now> = P extends unknown
  ? string extends P
    ? ReadDynamic<T, P, Now>
    : Quick<T, P> extends false
      ? Waits<T, P, Now> extends false
        ? IsPath<T, P> extends true
          ? Read<T, P>
          : AtMeant<T, P>
        : true extends IsRunTime<KnownPath<P, Now>>
          ? unknown
          : ReadOpen<T, P, KnownRoot<T, P, Now>, KnownPath<P, Now>, Now>
      : KnownGet<T, P>
  : never;

/** An `any` path on `any` gives `any`, so that `get` can be assigned to a function type. */
type ReadDynamic<T, P, Now> =
  IsOpen<T, Now> extends true ? unknown : EveryValue extends P ? KnownGet<T, P> : Walk<T, string[]>;

/** The result stays in terms of `T`, so that it grows more exact when `T` is known. */
type ReadOpen<T, P, Root, Known, Now> =
  Progress<Root, Known> extends false
    ? AtMeant<Root, Known>
    : Indexed<T, P extends readonly unknown[] ? P : Route<Root, P>, Now> extends Access<
          infer Value,
          infer Absent
        >
      ? Value | Absent
      : GetOr<T, P, KnownGet<Root, Known>>;

type AtMeant<T, P> = OrElse<KnownGet<T, Meant<T, P>>, AfterError>;

/** Beside a default's own type, is its context: for the parameters of a function, or the `T` of a `new Set()`. */
export type LikeValueAt<T, P> = LikeValuePhases<ValueAt<T, P>, P, 'now'>[Phase<P>];

interface LikeValuePhases<in out Value, in out P, in out Now> {
  known: Value;
  get open(): IsAnyPath<P, Now> extends true ? Exact : Value;
  set open(fallback: Value);
}
