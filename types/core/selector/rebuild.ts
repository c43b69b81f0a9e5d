import type { EveryValue, IsAny } from '../../compiler/any';
import type { Both, Phase, Settled, TwoWay } from '../../compiler/phase';
import type { IsUnion } from '../../compiler/union';
import type { ByStructure } from '../../compiler/variance';
import type { IsDynamic, IsDynamicKey, KeyText } from '../path/keys';
import type { BareList, BesideList, IsBareList } from '../value/list';
import type { SelectorProgress, SelectorStandIn } from './check';
import type { HasAnyKeys } from './children';
import type { DeclaredMatches, MatchedKeys, OwnKeys } from './matched-keys';
import type { Move } from './move-keys';
import type { PlanFor } from './plan';
import type { Deep, Indexes, KeyName, KeyStep, Names } from './steps';

/**
 * What `removeAll` returns. A key that goes from some places and may stay in others becomes optional.
 *
 * @example
 * type Safe = Removed<{ users: { id: 1; pin: 2 }[] }, 'users[*].pin'>; // { users: { id: 1 }[] }
 */
export type Removed<T, P> = [Both<T, SelectorProgress<T, P>>, 0] extends [never, 'Removed']
  ? never
  : TwoWay<RenamedPhases<T, P, never, 'now'>, Phase<Both<T, SelectorProgress<T, P>>>>;

/**
 * `T` with the matches of `P` moved to the key `To` of their parents, or to nowhere for `never`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Renamed<T, P, To> = Renamed.Gate<T, P> & Renamed.Pending<T, P, To>;

export declare namespace Renamed {
  type Gate<T, P> = NoInfer<Both<T, SelectorProgress<T, P>>> extends unknown ? unknown : unknown;
  type Pending<T, P, To> =
    Phase<Both<T, SelectorProgress<T, P>>> extends infer When
      ? RenamedPhases<T, P, To, 'now'>[Settled<When>]
      : never;
}

interface RenamedPhases<in out T, in out P, in out To, in out Now> {
  known: RenamedKnown<T, P, To>;
  open: ByStructure<
    this,
    SelectorStandIn<T, P, Now>['kind'] extends 'path'
      ? RenamedKnown<SelectorStandIn<T, P, Now>['root'], SelectorStandIn<T, P, Now>['path'], To>
      : unknown,
    Now
  >;
}

type RenamedKnown<T, P, To> = P extends unknown
  ? string extends P
    ? Unknowable<T>
    : [P, IsDynamic<P>] extends [readonly unknown[], true]
      ? Unknowable<T>
      : Reshape<T, PlanFor<T, P>, To, true>
  : never;

type Unknowable<T> = IsAny<T> extends true ? T : unknown;

/** `Sure` says whether every value of the type `T` that is reached will be changed. */
type Reshape<T, Parts, To, Sure> = Parts extends [[infer Step, ...unknown[]], ...infer Rest]
  ? Step extends Deep
    ? Anywhere<T, LastStep<Rest>, To>
    : T extends unknown
      ? true extends HasAnyKeys<T> | ([MatchedKeys<T, Step>] extends [never] ? true : never)
        ? T
        : // `a.**` matches `a` itself. The rest goes with it, unless it is only renamed.
          Rest extends [Deep, string, string][]
          ? Move<
              [Rest, To] extends [[], unknown] | [unknown, never]
                ? T
                : Descend<T, Step, Rest, To, Sure>,
              Step,
              To,
              Sure | IsExact<Step>
            >
          : Descend<T, Step, Rest, To, Sure>
      : never
  : T;

type Descend<T, Step, Rest, To, Sure> = T extends readonly unknown[]
  ? IsBareList<T> extends true
    ? DescendEach<T, Step, Rest, To, Sure>
    : DescendEach<BareList<T>, Step, Rest, To, Sure> &
        DescendEach<BesideList<T>, Step, Rest, To, Sure>
  : DescendEach<T, Step, Rest, To, Sure>;

type DescendEach<T, Step, Rest, To, Sure> = {
  [Key in keyof T]: IsDynamicKey<Key> extends true
    ? IfAmong<Key, MatchedKeys<T, Step>, T[Key], Rest, To, Sure | IsTotal<Step>>
    : IfAmong<Key, DeclaredMatches<T, Step>, T[Key], Rest, To, Sure | IsExact<Step>>;
} extends infer Changed
  ? Changed
  : never;

type IfAmong<Key, Keys, Child, Rest, To, Sure> = [KeyText<Key> & KeyText<Keys>] extends [never]
  ? Child
  : Reshape<Child, Rest, To, Sure>;

/** Whether a step matches all that an index signature holds. */
type IsTotal<Step> = Step extends Indexes<'*'> | AnyKey ? true : false;

/** Whether a step surely matches each declared key that it may match. */
type IsExact<Step> =
  Step extends KeyStep<infer Key>
    ? true extends IsDynamicKey<Key> | IsUnion<Key>
      ? false
      : true
    : Step extends Names<infer Included, infer Excluded>
      ? true extends HasDynamicName<Included | Excluded>
        ? false
        : true
      : IsTotal<Step>;

type HasDynamicName<Called> =
  Called extends KeyName<infer Text, boolean> ? IsDynamicKey<Text> : never;

/** The step that names the keys to go. After a last `**` that is any key. */
type LastStep<Parts> = Parts extends [...unknown[], [infer Step, ...unknown[]]]
  ? Step extends Deep
    ? AnyKey
    : Step
  : AnyKey;

type AnyKey = Names<KeyName<'*', true>, never>;

/**
 * Below a `**`, each key that the last step names may be gone. Levels are worked out when they are
 * read.
 */
type Anywhere<T, Step, To> = EveryValue extends T
  ? T
  : T extends readonly unknown[]
    ? T extends unknown[]
      ? Anywhere<T[number], Step, To>[]
      : readonly Anywhere<T[number], Step, To>[]
    : [OwnKeys<T>] extends [never]
      ? T
      : T extends ArrayBufferView | Function
        ? T
        : Move<{ [Key in keyof T]: Anywhere<T[Key], Step, To> }, Step, To, false>;
