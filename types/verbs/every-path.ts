import type { Constraint, Unconstrained } from '../compiler/constraint';
import type { Stage } from '../compiler/phase';
import type { OneOf } from '../compiler/union';
import type { ByStructure } from '../compiler/variance';
import type { IsDynamicKey } from '../core/path/keys';
import type { PathInto } from '../core/path/path-into';
import type { KnownGet } from '../core/read/get';
import type { StepInto } from '../core/read/step';
import type { Append, Suggested } from '../core/read/suggest';
import type { DeepKeys } from '../core/read/walk';
import type { AllKeys, HasIndexes } from '../core/value/keys-in';
import type { Primitive } from '../core/value/kind';

/**
 * Every path into `T` of up to `Depth` keys, which is five by default, for paths that are stored.
 * The list grows fast with the depth, so prefer `CheckedPath` for a parameter.
 *
 * @example
 * type Column = Path<{ id: number; tags: string[] }>; // 'id' | 'tags' | `tags[${number}]` | 'tags.length'
 */
export type Path<T, Depth extends number = number> = ListStages<T, unknown, Depth, 'now'>[Stage<
  Listing<T, unknown, Depth>
>];

/**
 * The members of `Path<T, Depth>` at which `get` gives a `Value`.
 *
 * @example
 * type Label = PathTo<{ id: number; owner: { name: string } }, string>; // 'owner.name'
 */
export type PathTo<T, Value, Depth extends number = number> = ListStages<
  T,
  Value,
  Depth,
  'now'
>[Stage<Listing<T, Value, Depth>>];

interface ListStages<in out T, in out Value, in out Depth, in out Now> {
  exact: Listing<T, Value, Depth>;
  get bound(): string & PathInto<T, Value>;
  set bound(path: ByStructure<
    this,
    PathInto<T, Value> | ListingOfConstraint<Constraint<T, Now>, Value, Depth>,
    Now
  >);
}

type ListingOfConstraint<T, Value, Depth> = [T] extends [Unconstrained]
  ? never
  : Listing<T, Value, Depth>;

type Listing<T, Value, Depth> = WithRootKeys<
  T,
  Value,
  FromRoot<Below<T, Value, number extends Depth ? 5 : Depth, [], Bounded<Value, Depth>>>,
  DeepKeys<T>
>;

/** Only a list of all paths, at the default depth, is cut short. */
type Bounded<Value, Depth> = number extends Depth ? (unknown extends Value ? true : false) : false;

type FromRoot<Text> = Text extends `.${infer Rest}` ? Rest : Text;

/** A whole path that is a key of the root reads that key, and not the one that it spells out. */
type WithRootKeys<T, Value, Paths, Keys> = [Keys] extends [never]
  ? Paths
  : Exclude<Paths, Keys extends unknown ? Misleading<T, Value, Keys> : never>;

type Misleading<T, Value, Key> =
  IsDynamicKey<Key> extends true ? never : [KnownGet<T, Key>] extends [Value] ? never : Key;

/**
 * The ways to go on from a `T`, each starting with `.` or `[`. They do not depend on the way there,
 * so the compiler lists a type that is met in many places only once for each depth.
 */
type Below<T, Value, Depth, Level extends 0[], IsBounded> = Level['length'] extends Depth
  ? never
  : unknown extends T
    ? [T] extends [Value]
      ? Anything
      : never
    : IsBounded extends true
      ? Level['length'] extends 0 | 1 | 2
        ? IsHub<Data<T>> extends true
          ? OpenBranches<T, KeysToList<Data<T>>>
          : Branches<T, KeysToList<Data<T>>, Value, Depth, Level, IsBounded>
        : Branches<T, KeysToList<Data<T>>, Value, Depth, Level, false>
      : Branches<T, KeysToList<Data<T>>, Value, Depth, Level, false>;

type Anything = `.${string}` | `[${string}`;

/** A branded primitive is an object to the compiler, but its brand is no data. */
type Data<T> = T extends Primitive ? never : T extends object ? T : never;

type Branches<T, Key, Value, Depth, Level extends 0[], IsBounded> = Key extends AnyEntry
  ? `.${string}${Onward<StepInto<T, string>, Value, Depth, Level, IsBounded>}`
  : `${Segment<Key>}${Onward<StepInto<T, Key>, Value, Depth, Level, IsBounded>}`;

type Onward<Child, Value, Depth, Level extends 0[], IsBounded> =
  ([Child] extends [Value] ? '' : never) | Below<Child, Value, Depth, [...Level, 0], IsBounded>;

/** Each key, and any text below those that hold objects. */
type OpenBranches<T, Key> = Key extends AnyEntry
  ? `.${string}`
  : `${Segment<Key>}${'' | (unknown extends StepInto<T, Key> ? Anything : [Data<StepInto<T, Key>>] extends [never] ? never : Anything)}`;

/**
 * Whether a type leads back to its like in so many ways that its paths are past counting: by ten
 * keys that can follow themselves, as in `left.left`, or by any such key of a DOM object.
 */
type IsHub<T> =
  'addEventListener' extends AllKeys<T>
    ? HasMembers<Repeating<T, KeysToList<T>>, [0]>
    : HasMembers<Repeating<T, KeysToList<T>>, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]>;

type Repeating<T, Key> = Key extends string
  ? Key extends AllKeys<Data<StepInto<T, Key>>>
    ? Key
    : never
  : never;

type HasMembers<Union, Count> = Count extends [0, ...infer Rest]
  ? [Union] extends [never]
    ? false
    : HasMembers<Exclude<Union, OneOf<Union>>, Rest>
  : true;

type Segment<Key> = Append<'_', Key> extends `_${infer Text}` ? Text : never;

type KeysToList<T> = T extends unknown
  ? Suggested<T> | (string extends keyof T ? AnyEntry : AnyIndex<T>)
  : never;

type AnyIndex<T> =
  HasIndexes<T> extends true
    ? T extends { length: infer Length }
      ? number extends Length
        ? number
        : never
      : number
    : // The members of a numeric enum.
      number extends keyof T
      ? keyof T & number
      : never;

/** Any key of a dictionary. It is boxed, since `string` would swallow the declared keys. */
type AnyEntry = [string];
