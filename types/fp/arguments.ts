// The parameter types of the field helpers. Each infers its argument from the first branch, as
// `Iteratee` does, and checks it in the second.
import type { CheckedPath, OpenPath } from '../checked-path';
import type { AfterError, Found, Returns } from '../collection/iteratee';
import type { PathInput } from '../keys';
import type { Current } from '../set-value';
import type { AnyFunction } from '../step';
import type { IsPath } from '../walk';

/** A path that must exist in `T`. */
export type Source<T, P> = [P] extends [never]
  ? P
  : NoInfer<[P] extends [PathInput] ? CheckedPath<T, P> : PathInput>;

/** A list of paths that must exist in `T`. */
export type Sources<T, Paths> = [Paths] extends [never]
  ? Paths
  : NoInfer<[Paths] extends [readonly unknown[]] ? EachSource<T, Paths> : readonly PathInput[]>;

type EachSource<T, Paths> = { readonly [Index in keyof Paths]: Source<T, Paths[Index]> };

/** A path that may name new keys. */
export type Target<T, P> = [P] extends [never]
  ? P
  : NoInfer<[P] extends [PathInput] ? OpenPath<T, P> : PathInput>;

/** A function of one value. */
export type Callback<Value, Given, Result = unknown> = [Given] extends [never]
  ? Given | NoInfer<(value: Value) => Result>
  : NoInfer<(value: Value) => Result>;

/** A path into `T`, or a function of a `T`. */
export type Selector<T, Given> = [Given] extends [never]
  ? Callback<T, Given>
  : NoInfer<[Given] extends [AnyFunction] ? (value: T) => unknown : Source<T, Given>>;

export type Selected<T, Given> = Given extends AnyFunction ? Returns<Given, T> : Found<T, Given>;

/** An object of selectors. */
export type Selectors<T, Given> = [Given] extends [never]
  ? Given | NoInfer<{ readonly [name: PropertyKey]: PathInput | ((value: T) => unknown) }>
  : NoInfer<object & { [Name in keyof Given]: Selector<T, Given[Name]> }>;

/** What a callback is handed for the path `P`. */
export type Handed<T, P> = IsPath<T, P> extends true ? Current<T, P> : AfterError;

/** `Result`, unless one of `Paths` is wrong, which is an error at that argument. */
export type IfPaths<T, Paths, Result> =
  false extends AreFound<T, Paths[keyof Paths & number]> ? AfterError : Result;

type AreFound<T, P> = P extends unknown ? IsPath<T, P> : never;
