import type { Get } from '../get';
import type { IsHole } from '../keys';
import type { IsSelector } from '../select/plan';
import type { IsOpaque } from '../step';
import type { Element, Found } from './target';

/** One result for a plain path and an array for a selector. A `string` may be either. */
export type PerMatch<P, Result> = OneOrMany<IsSelector<P>, Result>;

/** `PerMatch` for two paths: an array if either is a selector. */
export type PerPair<P, Other, Result> = OneOrMany<Either<IsSelector<P>, IsSelector<Other>>, Result>;

type OneOrMany<IsMany, Result> = IsMany extends true ? Result[] : Result;

type Either<One, Other> = One extends true ? true : Other;

/** The result of an operation that gives `undefined` for a missing value. */
export type Reading<T, P, Result> = PerMatch<P, Result | Absent<Found<T, P>>>;

export type Absent<Value> = Value extends unknown
  ? undefined extends Value
    ? undefined
    : never
  : never;

/** An element of each matched array, which may have none. */
export type Taken<T, P> = PerMatch<P, Element<T, P> | undefined>;

/** What `typeOf` returns. */
export type TypeName =
  | 'array'
  | 'bigint'
  | 'boolean'
  | 'function'
  | 'null'
  | 'number'
  | 'object'
  | 'string'
  | 'symbol'
  | 'undefined';

/**
 * What `filterObject` makes of an object. One that may be empty, as a dictionary may, keeps its
 * type.
 */
export type Filtered<Source> = Source extends unknown
  ? IsOpaque<Source> extends true
    ? Record<string, unknown>
    : {} extends Source
      ? { -readonly [Key in keyof Source as Exclude<Key, symbol>]: Source[Key] }
      : { -readonly [Key in keyof Source as Exclude<Key, symbol>]?: Source[Key] }
  : never;

/** What `mapObject` makes of an object. */
export type Mapped<Source, Result> = Source extends unknown
  ? IsOpaque<Source> extends true
    ? Record<string, Result>
    : { -readonly [Key in keyof Source as Exclude<Key, symbol>]: Result }
  : never;

/** What `group` returns: by the `Key` that a function gives, or by the path `By`. */
export type Grouped<Item, Key, By> = SomeKeys<
  GroupName<[Key] extends [never] ? Get<Item, By> : Key>,
  Item[]
>;

type GroupName<Key> = Key extends PropertyKey
  ? Key
  : Key extends boolean | bigint | null | undefined
    ? `${Key}`
    : string;

/** What `zipObject` returns. There may be fewer values than keys. */
export type Zipped<Key, Value> = SomeKeys<unknown extends Key ? string : Key, Value | undefined>;

/** An object with some of the keys. A dictionary is one already. */
type SomeKeys<Key, Value> = [IsHole<Key>] extends [true]
  ? { [Same in Key & PropertyKey]: Value }
  : { [Same in Key & PropertyKey]?: Value };
