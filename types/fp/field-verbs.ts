import type { Dropped, Falsy, Kept } from '../collection/filter';
import type { Flat } from '../compiler/flat';
import type { PathInput } from '../core/path/keys';
import type { KeyResult, Returns } from '../core/read/callback';
import type { AnyPath } from '../core/read/checked-path';
import type { ValueAt } from '../core/read/get';
import type { IfPath } from '../core/read/if-path';
import type { Defined } from '../core/value/defined';
import type { Collection, ElementOf } from '../core/value/elements';
import type { Keyed } from '../core/value/grouping';
import type { Nullish } from '../core/value/kind';
import type { Assoc } from '../core/write/assoc';
import type { CurrentValue } from '../core/write/update';
import type { Callback, IfSources, Selector, Selectors, Source, Sources } from './arguments';
import type { Copied, EachTo, Entries, Moved, MoveTarget, Renames } from './move';
import type { Held, Merged, PerhapsStored, Replaced, Stored } from './set-field';

export interface FieldVerbs<T, A, B, C> {
  setField: {
    takes: [path: AnyPath<T, A>, transformer: Callback<T, B>];
    gives: Stored<T, A, Returns<B, T>>;
  };
  addField: {
    takes: [path: AnyPath<T, A>, transformer: Callback<T, B>];
    gives: Added<T, A, Returns<B, T>>;
  };
  setFieldHas: {
    takes: [path: Source<T, A>, transformer: Callback<T, B>];
    gives: IfPath<T, A, Replaced<T, A, Returns<B, T>>>;
  };
  setFieldWhen: {
    takes: [path: AnyPath<T, A>, transformer: Callback<T, B>, check: Callback<T, C>];
    gives: PerhapsStored<T, A, Returns<B, T>>;
  };
  setFieldWith: {
    takes: [path: AnyPath<T, A>, withPath: Source<T, B>, transformer: Callback<ValueAt<T, B>, C>];
    gives: Stored<T, A, Returns<C, ValueAt<T, B>>>;
  };

  replaceField: {
    takes: [path: Source<T, A>, transformer: Callback<Defined<CurrentValue<T, A>>, B>];
    gives: IfPath<T, A, Replaced<T, A, Returns<B, Defined<CurrentValue<T, A>>>>>;
  };
  updateTo: {
    takes: [transformer: Callback<CurrentValue<T, B>, A>, path: Source<T, B>];
    gives: IfPath<T, B, Stored<T, B, Returns<A, CurrentValue<T, B>>>>;
  };
  updateToWhen: {
    takes: [
      transformer: Callback<Passing<CurrentValue<T, C>, B>, A>,
      check: Callback<CurrentValue<T, C>, B>,
      path: Source<T, C>,
    ];
    gives: IfPath<T, C, UpdatedWhen<T, C, B, Returns<A, Passing<CurrentValue<T, C>, B>>>>;
  };

  setIn: { takes: [object: unknown, path: unknown]; gives: Assoc<A, B, T> };
  mergeWith: { needs: object; takes: [source: unknown]; gives: Merged<T, A> };
  mergeFields: {
    needs: object;
    takes: [transformer: Callback<T, A, object | Nullish>];
    gives: Merged<T, Returns<A, T>>;
  };
  mergeFieldsWith: {
    needs: object;
    takes: [withPath: Source<T, A>, transformer: Callback<ValueAt<T, A>, B, object | Nullish>];
    gives: Merged<T, Returns<B, ValueAt<T, A>>>;
  };

  copy: { takes: [from: Source<T, A>, to: AnyPath<T, B>]; gives: IfPath<T, A, Copied<T, A, B>> };
  move: {
    takes: [from: Source<T, A>, to: MoveTarget<T, A, B>];
    gives: IfPath<T, A, Moved<T, [[A, B]]>>;
  };
  moveAll: {
    takes: [renamer: Callback<OneOfPaths<B>, A, PathInput>, paths: Sources<T, B>];
    gives: IfSources<T, B, B extends unknown ? Moved<T, EachTo<B, A>> : never>;
  };
  renameFields: {
    takes: [renames: Renames<T, A>];
    gives: IfPath<T, keyof A, A extends unknown ? Moved<T, Entries<A>> : never>;
  };

  findAt: { takes: [paths: Sources<T, A>]; gives: First<T, A, Falsy> };
  findValueAt: { takes: [paths: Sources<T, A>]; gives: First<T, A, undefined | ''> };
  getFields: {
    takes: [selectors: Selectors<T, A>];
    gives: Flat<{ -readonly [Name in keyof A]: KeyResult<T, A[Name]> }>;
  };
  toObject: {
    needs: Collection;
    takes: [key: Selector<ElementOf<T>, A>, value: Selector<ElementOf<T>, B>];
    gives: Keyed<KeyResult<ElementOf<T>, A>, KeyResult<ElementOf<T>, B>>;
  };
  doProp: {
    takes: [transformer: Callback<ValueAt<T, B>, A>, path: Source<T, B>];
    gives: IfPath<T, B, Returns<A, ValueAt<T, B>>>;
  };
  propDo: {
    takes: [path: Source<T, A>, transformer: Callback<ValueAt<T, A>, B>];
    gives: IfPath<T, A, Returns<B, ValueAt<T, A>>>;
  };
  hasMethodAt: { takes: [path: Source<T, A>]; gives: boolean };
  transformHas: {
    takes: [path: Source<T, A>, transformer: Callback<Defined<CurrentValue<T, A>>, B>];
    gives: IfPath<T, A, Returns<B, Defined<CurrentValue<T, A>>> | Lacking<T, A>>;
  };
}

/** A value that is not empty stays. */
type Added<T, P, Value> = T extends unknown
  ? Stored<T, P, Exclude<Held<T, P>, Nullish | ''> | Value>
  : never;

/** The values that can pass `Check`, which may be a callback that the compiler has yet to read. */
type Passing<Value, Check> = [Check] extends [never] ? Value : Kept<Value, Check>;

/** The values that a type guard takes are all replaced. */
type UpdatedWhen<T, P, Check, Value> =
  undefined extends Dropped<CurrentValue<T, P>, Check>
    ? PerhapsStored<T, P, Value>
    : Stored<T, P, Dropped<CurrentValue<T, P>, Check> | Value>;

/** The members of `T` that may have no value at `P`. */
type Lacking<T, P> = T extends unknown ? (undefined extends Held<T, P> ? T : never) : never;

/** A renamer that comes before its paths is taken to get strings. */
type OneOfPaths<Paths> = [Paths] extends [never] ? string : Paths[keyof Paths & number];

/** The first value at `Paths` that is not `Skipped`. The search ends at one that cannot be. */
type First<T, Paths, Skipped, Done = never> = Paths extends readonly [infer P, ...infer Rest]
  ? MayBe<ValueAt<T, P>, Skipped> extends true
    ? First<T, Rest, Skipped, Done | Exclude<ValueAt<T, P>, Skipped>>
    : Done | ValueAt<T, P>
  : Done | Exclude<FoundAtAny<T, Paths[keyof Paths & number]>, Skipped> | undefined;

type FoundAtAny<T, P> = P extends unknown ? ValueAt<T, P> : never;

type Unbranded<Value> = Value extends string & object
  ? string
  : Value extends number & object
    ? number
    : Value;

type MayBe<Value, Skipped> = true extends (
  Value extends Skipped
    ? true
    : [Extract<Skipped, Unbranded<Value>>] extends [never]
      ? false
      : true
)
  ? true
  : false;
