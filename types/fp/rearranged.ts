import type { AnyLiteral } from '../compiler/inference';
import type { Unless } from '../compiler/refused';
import type { PathInput } from '../core/path/keys';
import type { Returns } from '../core/read/callback';
import type { AnyPath, CheckedPath } from '../core/read/checked-path';
import type { ValueAt } from '../core/read/get';
import type { IfPath } from '../core/read/if-path';
import type { Assoc } from '../core/write/assoc';
import type { Callback } from './arguments';
import type { Merged } from './set-field';
import type { Step } from './step';

// The field helpers that do not take the item last, or that take a plain value, whose literals must
// widen. These are their calls that have both the path and the object, or that give a step.
// `curry.ts` adds the calls with fewer arguments.

export interface CreateObj {
  <const P extends PathInput>(path: P): Step<'setIn', [{}, P]>;
  <const P extends PathInput, Value extends AnyLiteral>(path: P, value: Value): Assoc<{}, P, Value>;
}

export interface SetInCalls {
  <T, const P extends PathInput>(path: AnyPath<T, P>, object: T): Step<'setIn', [T, P]>;
  <T, const P extends PathInput, Value extends AnyLiteral>(
    path: AnyPath<T, P>,
    object: T,
    value: Value,
  ): Assoc<T, P, Value>;
}

export interface SetInAt<P> {
  <T>(object: T): Step<'setIn', [T, P]>;
  <T, Value extends AnyLiteral>(object: T, value: Value): Assoc<T, P, Value>;
}

export interface SetStateCalls {
  <T, const P extends PathInput>(object: T, path: AnyPath<T, P>): Step<'setIn', [T, P]>;
  <T, const P extends PathInput, Value extends AnyLiteral>(
    object: T,
    path: AnyPath<T, P>,
    value: Value,
  ): Assoc<T, P, Value>;
}

export interface SetStateOf<T> {
  <const P extends PathInput>(path: AnyPath<T, P>): Step<'setIn', [T, P]>;
  <const P extends PathInput, Value extends AnyLiteral>(
    path: AnyPath<T, P>,
    value: Value,
  ): Assoc<T, P, Value>;
}

export type SetValCalls = <Value extends AnyLiteral, T, const P extends PathInput>(
  value: Value,
  object: T,
  path: AnyPath<T, P>,
) => Assoc<T, P, Value>;

export type SetValToCalls<Value> = <T, const P extends PathInput>(
  object: T,
  path: AnyPath<T, P>,
) => Assoc<T, P, Value>;

export type TakesPath<T, Value> = <const P extends PathInput>(
  path: AnyPath<T, P>,
) => Assoc<T, P, Value>;

export type DoPropOfCalls = <T, const P extends PathInput, Transformer = never>(
  transformer: Callback<ValueAt<T, P>, Transformer>,
  object: T,
  path: CheckedPath<T, P>,
) => IfPath<T, P, Returns<Transformer, ValueAt<T, P>>>;

export type DoPropOfWithCalls<Transformer> = <T, const P extends PathInput>(
  object: T,
  path: PathFor<Transformer, T, P>,
) => Returns<Transformer, ValueAt<T, P>>;

export type DoPropOfAt<Transformer, T> = <const P extends PathInput>(
  path: PathFor<Transformer, T, P>,
) => Returns<Transformer, ValueAt<T, P>>;

type PathFor<Transformer, T, P> = CheckedPath<T, P> &
  Unless<
    Transformer extends (value: ValueAt<T, P>) => unknown
      ? never
      : 'the transformer does not take this value'
  >;

export type HasMethodOfCalls = <T, const P extends PathInput>(
  object: T,
  path: CheckedPath<T, P>,
) => boolean;

export type HasMethodOfAt<T> = <const P extends PathInput>(path: CheckedPath<T, P>) => boolean;

export interface MergeWith {
  <T, Source extends object | null | undefined>(source: Source): Step<'mergeWith', [Source], T>;
  <T extends object, Source extends object | null | undefined>(
    source: Source,
    item: T,
  ): Merged<T, Source>;
}
