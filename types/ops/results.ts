import type { Bound } from '../compiler/constraint';
import type { Both, Phase, Settled } from '../compiler/phase';
import type { IsDynamicKey } from '../core/path/keys';
import type { ValueAt } from '../core/read/get';
import type { IsMany, OneOrMany, PerMatch } from '../core/selector/per-match';
import type { IsSelector } from '../core/selector/plan';
import type { AsKey } from '../core/value/grouping';
import type { Enumerated, IsOpaque } from '../core/value/kind';
import type { Matched, MatchedElement } from './matches';

/**
 * `PerMatch` for two paths: an array if either is a selector.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type PerPair<T, P, Other, Result> =
  Phase<Both<P, Other>> extends infer When
    ? PerPairPhases<T, P, Other, Result, 'now'>[Settled<When>]
    : never;

interface PerPairPhases<in out T, in out P, in out Other, in out Result, in out Now> {
  known: OneOrMany<Either<IsSelector<P>, IsSelector<Other>>, Result>;
  open: OneOrMany<Either<IsMany<T, P, Now>, IsMany<T, Other, Now>>, Result>;
}

type Either<One, Other> = One extends true ? true : Other;

/** The result of an operation that gives `undefined` for a missing value. */
export type Reading<T, P, Result> = PerMatch<T, P, OrAbsent<Result, Matched<T, P>>>;

/**
 * `Result`, and `undefined` if a `Value` may be that.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type OrAbsent<Result, Value> =
  Phase<Value> extends infer When ? OrAbsentPhases<Result, Value, 'now'>[Settled<When>] : never;

interface OrAbsentPhases<in out Result, in out Value, in out Now> {
  known: undefined extends Value ? Result | undefined : Result;
  open: undefined extends Bound<Value, Now> ? Result | undefined : Result;
}

/** An element of each matched array, which may have none. */
export type Taken<T, P> = PerMatch<T, P, MatchedElement<T, P> | undefined>;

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
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type FilteredObject<Source> = Source extends unknown
  ? IsOpaque<Source> extends true
    ? Record<string, unknown>
    : {} extends Source
      ? { -readonly [Key in keyof Source as Exclude<Key, symbol>]: Source[Key] }
      : { -readonly [Key in keyof Source as Exclude<Key, symbol>]?: Source[Key] }
  : never;

/**
 * What `mapObject` makes of an object.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type MappedObject<Source, Result> = Source extends unknown
  ? IsOpaque<Source> extends true
    ? Record<string, Result>
    : { -readonly [Key in keyof Enumerated<Source> as Exclude<Key, symbol>]: Result }
  : never;

/** What `group` returns: by the `Key` that a function gives, or by the path `By`. */
export type Grouped<Item, Key, By> = SomeKeys<
  [Key] extends [never] ? ValueAt<Item, By> : Key,
  Item[]
>;

/**
 * An object with some of the keys that values of the type `Key` turn into.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type SomeKeys<Key, Value> =
  Phase<Key> extends infer When ? SomeKeysPhases<Key, Value, 'now'>[Settled<When>] : never;

interface SomeKeysPhases<in out Key, in out Value, in out Now> {
  known: WithSome<AsKey<Key>, Value>;
  open: WithSome<AsKey<Bound<Key, Now>>, Value>;
}

/** A dictionary has only some of its keys already. */
type WithSome<Key extends PropertyKey, Value> = [IsDynamicKey<Key>] extends [true]
  ? Record<Key, Value>
  : { [Same in Key]?: Value };
