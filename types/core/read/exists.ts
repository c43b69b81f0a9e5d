import type { EveryValue, IsAny } from '../../compiler/any';
import type { Unconstrained } from '../../compiler/constraint';
import type { AsNow, Fits, IsOpen, Surely } from '../../compiler/now';
import type { NarrowedFrom, Present, PresentInList } from '../../compiler/phantom';
import type { UnpairedPhase } from '../../compiler/phase';
import type { IsFixedKey } from '../../compiler/readonly';
import type { IsUnion } from '../../compiler/union';
import type { ByStructure } from '../../compiler/variance';
import type { IsDynamicKey } from '../path/keys';
import type { Holder } from '../value/keys-in';
import type {
  AnyFunction,
  ErrorKeys,
  HostObject,
  IsOpaque,
  IsPlain,
  Nullish,
  WasOpaque,
} from '../value/kind';
import type { Unnarrowed } from '../value/narrowed-from';
import type { Declared, IsReadonly, Takers } from '../value/property';
import type { AnyStandIn, BareRoot, Progress, StandIn } from './stand-in';
import type { KeyIn } from './step';
import type { Meant } from './suggest';
import type { Route } from './walk';

/** What a check tells of the last key: an own one, any one, or one that is not `null` or `undefined`. */
type Test = 'own' | 'in' | 'value';

/**
 * `T` where a check of the path `P` has passed.
 * `{ a?: { b?: 1 } }` with `'a.b'` becomes itself `& { a: { b?: 1 } & { b: 1 } }`.
 *
 * The compiler takes each member of `T` that fits the result out of the false branch. A member that
 * may fail the check must therefore not fit, and neither may all members together.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Narrowed<T, P, Check extends Test> = NarrowedPhases<T, P, Check, 'now'>[UnpairedPhase<
  Progress<T, P>
>];

interface NarrowedPhases<in out T, in out P, in out Check extends Test, in out Now> {
  knownUnpaired: Progress<T, P> extends false
    ? AsMeant<T, IsOpen<Progress<T, P>, Now> extends true ? never : Meant<T, P>, Check>
    : NarrowedKnown<T, P, Check>;
  openUnpaired: ByStructure<
    this,
    T & Gained<StandIn<T, P, Now>, Check> & MarkOfParameter<T, Now>,
    Now
  >;
}

/** A `NarrowedParameter` whose content is worked out only if it is asked for. */
type MarkOfParameter<T, Now> = { readonly [Symbol.search]?: BareRoot<T, Now> };

/** A wrong path is an error already. Narrowing by the one that was meant keeps more from following. */
type AsMeant<T, P, Check extends Test> = [P] extends [never]
  ? T & Untold<T>
  : NarrowedKnown<T, P, Check>;

type Gained<Stand extends AnyStandIn, Check extends Test> = Stand['kind'] extends 'path'
  ? NarrowedKnown<Stand['root'], Stand['path'], Check> extends infer Result
    ? [Result] extends [Unconstrained]
      ? {}
      : Result
    : never
  : {};

type NarrowedKnown<T, P, Check extends Test> = (
  IsAny<T> extends true
    ? /* The one type that leaves `any` as it is in both branches. */ Object
    : NarrowRoot<T, Route<T, P>, Check, MayRuleOut<T, Route<T, P>, Check>>
) extends infer Result extends T
  ? Result
  : T;

/** Of several paths only one is checked, so none of them rules a member out. */
type MayRuleOut<T, Keys, Check extends Test> = [IsUnion<T>, IsUnion<Keys>] extends [true, false]
  ? false extends AlwaysHas<T, Keys, Check>
    ? true
    : false
  : false;

type NarrowRoot<T, Keys, Check extends Test, RulesOut> = T extends unknown
  ? (RulesOut extends true ? AlwaysHas<T, Keys, Check> : false) extends true
    ? T
    : Distinct<T, Refine<T, Keys, Check>, AsNow<Check>>
  : never;

/** `& {}` is for `unknown`, which the compiler takes apart into `{}`, `null` and `undefined`. */
type Distinct<T, Refined, Now> =
  Surely<[T & {}] extends [Refined] ? true : false, Now> extends true ? T & Untold<T> : Refined;

/** What is joined to a type that a check tells nothing new of. */
type Untold<T> =
  true extends IsOpaque<T>
    ? Present & NarrowedFrom<{}>
    : T extends readonly unknown[]
      ? PresentInList
      : Present;

/** The members of `T` that can have `Keys`, with those keys required. */
type Refine<T, Keys, Check extends Test> = Keys extends readonly [
  infer Key extends PropertyKey,
  ...infer Rest,
]
  ? IsDynamicKey<Key> extends true
    ? T & {}
    : Key extends SharedKeys<T>
      ? Surely<IsAlike<T & {}, Key>, AsNow<Check>> extends true
        ? RefineShared<
            T & {},
            Key,
            Refine<Declared<T & {}, Spellings<Key>>, Rest, Check>,
            AsNow<Check>
          >
        : RefineKey<T, Key, Rest, Check>
      : RefineKey<T, Key, Rest, Check>
  : Keys extends readonly []
    ? Check extends 'value'
      ? T & {}
      : T
    : T & {};

/** A member of an enum fits its text, and yet has nothing in common with it. */
type Spellings<Key> = Key extends string ? Key | `${Key}` : Key;

type IsAlike<T, Key> =
  IsUnion<T> extends false ? true : IsUnion<Takers<T, Key>> extends false ? true : false;

type SharedKeys<T> = IsPlain<T> extends true ? keyof (T & {}) : never;

/** Where all members declare a key alike, one look serves the whole union. */
type RefineShared<T, Key extends keyof T, Value, Now> =
  Surely<[Value] extends [never] ? true : false, Now> extends true
    ? never
    : Surely<[T] extends [Holder<Key, Value>] ? true : false, Now> extends true
      ? T
      : T & Property<Key, Value, IsFixedKey<T, Key>> & NarrowedFrom<T>;

type RefineKey<T, Key extends PropertyKey, Rest, Check extends Test> = T extends Nullish
  ? EveryValue extends T
    ? T
    : never
  : IsOpaque<T> extends true
    ? T & { [Same in Key]: Refine<unknown, Rest, Check> } & NarrowedFrom<{}>
    : [KeyIn<T, Key>] extends [never]
      ? WasOpaque<T> extends true
        ? T & { [Same in Key]: Refine<unknown, Rest, Check> }
        : never
      : Require<T, Key, Refine<Declared<T, KeyIn<T, Key>>, Rest, Check>, AsNow<Check>>;

type Require<T, Key extends PropertyKey, Value, Now> =
  Surely<[Value] extends [never] ? true : false, Now> extends true
    ? never
    : Surely<T extends Holder<Key, Value> ? true : false, Now> extends true
      ? T
      : T & Property<Key, Value, IsReadonly<T, KeyIn<T, Key>>> & NarrowedFrom<Unnarrowed<T>>;

type Property<Key extends PropertyKey, Value, IsFixed> = IsFixed extends true
  ? { readonly [Same in Key]: Value }
  : { [Same in Key]: Value };

/** `true` if every value of the type `T` passes the check. */
export type AlwaysHas<T, Keys, Check extends Test> = Keys extends readonly [
  infer Key extends PropertyKey,
  ...infer Rest,
]
  ? IsDynamicKey<Key> extends true
    ? false
    : IsUnion<Key> extends false
      ? T extends Holder<Key>
        ? MayBeInherited<T, Key, Check> extends false
          ? AlwaysHas<T[Key], Rest, Check>
          : false
        : false
      : false
  : Keys extends readonly []
    ? Check extends 'value'
      ? Fits<T, {}, AsNow<Check>>
      : true
    : false;

/** A method may be on the prototype, and so may a getter, which the compiler shows as `readonly`. */
type MayBeInherited<T extends Holder<Key>, Key extends PropertyKey, Check> = Check extends 'in'
  ? false
  : Surely<T[Key] extends AnyFunction ? true : false, AsNow<Check>> extends true
    ? true
    : Check extends 'own'
      ? Key extends ErrorKeys<T>
        ? true
        : T extends HostObject
          ? true
          : IsReadonly<T, Key>
      : false;
