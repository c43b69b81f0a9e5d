import type { Constraint } from '../compiler/constraint';
import type { Inferred, Once } from '../compiler/inference';
import type { Phase } from '../compiler/phase';
import type { IsArgument } from '../compiler/variance';
import type { PathInput } from '../core/path/keys';
import type { CheckedPath, Unchecked } from '../core/read/checked-path';
import type { IfPath } from '../core/read/if-path';
import type { AnyFunction } from '../core/value/kind';

// The parameter types of the field helpers. Each infers its argument from the first branch, as
// `Iteratee` does, and checks it in the second.

/** A path that must exist in `T`. */
export type Source<T, P> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<P, SourcePhases<T, P, 'now'>[Phase<P>]>;

interface SourcePhases<in out T, in out P, in out Now> {
  known: [P] extends [PathInput] ? CheckedPath<T, P> : PathInput;
  get open(): never;
  set open(path: IsArgument<P, Now> extends true ? CheckedPath<T, P> : never);
}

/** A list of paths that must exist in `T`. */
export type Sources<T, Paths> = [Paths, 0] extends [never, 1]
  ? Inferred<Paths>
  : Inferred<Paths, SourcesPhases<T, Paths, 'now'>[Phase<Paths>]>;

interface SourcesPhases<in out T, in out Paths, in out Now> {
  known: EachSource<T, Paths, Now>;
  get open(): never;
  set open(paths: IsArgument<Paths, Now> extends true
    ? EachSource<T, Constraint<Paths, Now>, Now>
    : never);
}

type EachSource<T, Paths, Now> = [Paths] extends [readonly unknown[]]
  ? { readonly [Position in keyof Paths]: Source<T, Unchecked<Paths[Position], Now>> }
  : readonly PathInput[];

/** A function of one value. */
export type Callback<Value, Given, Result = unknown> = [Given, 0] extends [never, 1]
  ? Given
  : Once<Given, (value: Value) => Result>;

/** A path into `T`, or a function of a `T`. */
export type Selector<T, Given> = [Given, 0] extends [never, 1]
  ? Inferred<Given>
  : Inferred<Given, SelectorPhases<T, Given, 'now'>[Phase<Given>]>;

interface SelectorPhases<in out T, in out Given, in out Now> {
  known: [Given] extends [AnyFunction] ? (value: T) => unknown : Source<T, Given>;
  get open(): never;
  set open(selector: IsArgument<Given, Now> extends true
    ? ((value: T) => unknown) | CheckedPath<T, Unchecked<Given, Now>>
    : never);
}

/** An object of selectors. */
export type Selectors<T, Given> = [Given, 0] extends [never, 1]
  ? Given
  : SelectorsPhases<T, Given, 'now'>[Phase<Given>];

interface SelectorsPhases<in out T, in out Given, in out Now> {
  known: [Given] extends [never]
    ? AnySelectors<T>
    : object & { [Name in keyof Given]: SelectorPhases<T, Given[Name], Now>[Phase<Given[Name]>] };
  get open(): object;
  set open(selectors: AnySelectors<T>);
}

type AnySelectors<T> = NoInfer<{
  readonly [name: PropertyKey]: PathInput | ((value: T) => unknown);
}>;

/** `Result`, unless one of a list of paths is wrong, which is an error at that argument. */
export type IfSources<T, Paths, Result> = IfPath<T, Paths[keyof Paths & number], Result>;
