import type { EveryValue } from '../compiler/any';
import type { Constraint, Unconstrained } from '../compiler/constraint';
import type { UnpairedPhase } from '../compiler/phase';
import type { ByStructure } from '../compiler/variance';
import type { IsDynamicKey } from '../core/path/keys';
import type { PathInto } from '../core/path/path-into';
import type { KnownGet } from '../core/read/get';
import type { QuickStep, StepInto } from '../core/read/step';
import type { DeepKeys } from '../core/read/walk';
import type { EarlyLevel, HubLevel, IsHub, IsKnownHub } from './hub';
import type {
  AnyEntry,
  Anything,
  Data,
  KeysToList,
  ListArguments,
  NameLead,
  Representative,
  Segment,
} from './listing';

/**
 * Every path into `T` of up to `Depth` keys, which is five by default, for paths that are stored.
 * The list grows fast with the depth, so give a `Depth` of 2 or 3 on a wide type, such as that of an
 * API client or a database document. Prefer `CheckedPath` for a parameter.
 *
 * @example
 * type Column = Path<{ id: number; tags: string[] }>; // 'id' | 'tags' | `tags[${number}]` | 'tags.length'
 */
export type Path<T, Depth extends number = number> = ListPhases<
  T,
  unknown,
  Depth,
  'now'
>[UnpairedPhase<Listing<T, unknown, Depth>>];

/**
 * The members of `Path<T, Depth>` at which `get` gives a `Value`. To write there, use `FieldPath`.
 * Give a `Depth` of 2 or 3 on a wide type, such as that of an API client or a database document.
 * Without one, two levels are listed below a DOM object or an ESTree node.
 *
 * @example
 * type Label = PathTo<{ id: number; owner: { name: string } }, string>; // 'owner.name'
 */
export type PathTo<T, Value, Depth extends number = number> = ListPhases<
  T,
  Value,
  Depth,
  'now'
>[UnpairedPhase<Listing<T, Value, Depth>>];

interface ListPhases<in out T, in out Value, in out Depth, in out Now> {
  listOf: ListArguments<T, Value, Depth>;
  knownUnpaired: Listing<T, Value, Depth>;
  get openUnpaired(): string & PathInto<T, Value>;
  set openUnpaired(path: ByStructure<
    this,
    PathInto<T, Value> | ListingOfConstraint<Constraint<T, Now>, Value, Depth>,
    Now
  >);
}

type ListingOfConstraint<T, Value, Depth> = [T] extends [Unconstrained]
  ? never
  : Listing<T, Value, Depth>;

type Listing<T, Value, Depth> = WithRootKeys<T, Value, Below<T, Value, Depth, [], ''>, DeepKeys<T>>;

/** A whole path that is a key of the root reads that key, and not the one that it spells out. */
type WithRootKeys<T, Value, Paths, Keys> = [Keys] extends [never]
  ? Paths
  : Exclude<Paths, Keys extends unknown ? Misleading<T, Value, Keys> : never>;

type Misleading<T, Value, Key> =
  IsDynamicKey<Key> extends true ? never : [KnownGet<T, Key>] extends [Value] ? never : Key;

/**
 * The ways to go on from a `T` that end at a `Value`. `Level` has an element for each key so far.
 * `Depth` is `number` if none was given, and only then is a hub cut short.
 *
 * From `{ id: number; owner: { name: string } }`, with `string` as the `Value`:
 * 1. `Branches` takes each key, and asks `AfterKey` what may follow it.
 * 2. Nothing may follow `id`, which is no string and has no keys, so that branch is `never`.
 * 3. `owner` is no string either, but `Below` finds `.name` there, which makes `owner.name`.
 */
type Below<T, Value, Depth, Level extends 0[], Dot extends NameLead> =
  Level['length'] extends Limit<Depth>
    ? never
    : EveryValue extends T
      ? [T] extends [Value]
        ? Anything<Dot>
        : never
      : [Data<T>] extends [never]
        ? never
        : [number, Level['length']] extends [Depth, EarlyLevel]
          ? BelowEarly<Representative<T, Value>, KeysToList<Data<T>>, Value, Level, Dot>
          : Branches<
              Representative<T, Value>,
              KeysToList<Data<T>>,
              Value,
              Depth,
              [...Level, 0],
              Dot
            >;

type Limit<Depth> = number extends Depth ? 5 : Depth;

/** Below a hub, a list of all paths takes any text after one key. Any other list has two levels. */
type BelowEarly<T, Keys, Value, Level extends 0[], Dot extends NameLead> = EveryValue extends Value
  ? IsHub<Data<T>> extends true
    ? OpenBranches<T, Keys, Dot>
    : Branches<T, Keys, Value, number, [...Level, 0], Dot>
  : IsKnownHub<Data<T>> extends true
    ? Branches<T, Keys, Value, number, [...HubLevel, 0], Dot>
    : Branches<T, Keys, Value, number, [...Level, 0], Dot>;

/** `QuickStep` is cheaper, but serves neither an index nor a key that `object` has, such as `toString`. */
type Branches<T, Key, Value, Depth, Level extends 0[], Dot extends NameLead> = Key extends AnyEntry
  ? `${Dot}${string}${AfterKey<StepInto<T, string>, Value, Depth, Level>}`
  : Key extends number | keyof Object
    ? `${Segment<Key, Dot>}${AfterKey<StepInto<T, Key>, Value, Depth, Level>}`
    : `${Segment<Key, Dot>}${AfterKey<QuickStep<T, Key & string>, Value, Depth, Level>}`;

/** As a condition this is cached as a whole, which serves the many keys that hold the same type. */
type AfterKey<Child, Value, Depth, Level extends 0[]> = [Child] extends [Value]
  ? '' | Below<Child, Value, Depth, Level, '.'>
  : Below<Child, Value, Depth, Level, '.'>;

/** Each key, and any text below those that hold objects. */
type OpenBranches<T, Key, Dot extends NameLead> = Key extends AnyEntry
  ? `${Dot}${string}`
  : `${Segment<Key, Dot>}${'' | AnythingBelow<StepInto<T, Key>>}`;

type AnythingBelow<Child> = EveryValue extends Child
  ? Anything
  : [Data<Child>] extends [never]
    ? never
    : Anything;
