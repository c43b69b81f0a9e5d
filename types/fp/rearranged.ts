// The helpers that do not take the item last, or that take a plain value, whose literals must widen.
import type { Assoc, Literal } from '../assoc';
import type { AnyPath, CheckedPath } from '../checked-path';
import type { Returns } from '../collection/iteratee';
import type { IfPath, ValueAt } from '../get';
import type { PathInput } from '../keys';
import type { Unless } from '../refused';
import type { AnyFunction } from '../step';
import type { Callback } from './arguments';
import type { Merged } from './changed';
import type { Curried } from './curried';
import type { Step } from './step';

/** For each helper, what it is after none, one and two of its arguments. */
export interface Rearranged<Given extends unknown[]> {
  createObj: CreateObj;
  setIn: Stage<Given, [SetIn, SetInAt<Given[0]>]>;
  setState: Stage<Given, [SetState, SetStateOf<Given[0]>]>;
  setVal: Stage<Given, [SetVal, SetValTo<Given[0]>, TakesPath<Given[1], Given[0]>]>;
  doPropOf: Stage<Given, [DoPropOf, DoPropOfWith<Given[0]>, DoPropOfAt<Given[0], Given[1]>]>;
  hasMethodOf: Stage<Given, [HasMethodOf, HasMethodOfAt<Given[0]>]>;
  mergeWith: MergeWith;
}

type Stage<Given extends unknown[], Stages extends unknown[]> = Stages[Given['length']];

type TakesPath<T, Value> = <const P extends PathInput>(path: AnyPath<T, P>) => Assoc<T, P, Value>;

interface CreateObj {
  <const P extends PathInput>(path: P): Step<'setIn', [{}, P]>;
  <const P extends PathInput, Value extends Literal>(path: P, value: Value): Assoc<{}, P, Value>;
}

interface SetIn {
  <const P extends PathInput>(path: P): Curried<'setIn', [P]>;
  <T, const P extends PathInput>(path: AnyPath<T, P>, object: T): Step<'setIn', [T, P]>;
  <T, const P extends PathInput, Value extends Literal>(
    path: AnyPath<T, P>,
    object: T,
    value: Value,
  ): Assoc<T, P, Value>;
}

interface SetInAt<P> {
  <T>(object: T): Step<'setIn', [T, P]>;
  <T, Value extends Literal>(object: T, value: Value): Assoc<T, P, Value>;
}

interface SetState {
  <T>(object: T): Curried<'setState', [T]>;
  <T, const P extends PathInput>(object: T, path: AnyPath<T, P>): Step<'setIn', [T, P]>;
  <T, const P extends PathInput, Value extends Literal>(
    object: T,
    path: AnyPath<T, P>,
    value: Value,
  ): Assoc<T, P, Value>;
}

interface SetStateOf<T> {
  <const P extends PathInput>(path: AnyPath<T, P>): Step<'setIn', [T, P]>;
  <const P extends PathInput, Value extends Literal>(
    path: AnyPath<T, P>,
    value: Value,
  ): Assoc<T, P, Value>;
}

interface SetVal {
  <Value extends Literal>(value: Value): Curried<'setVal', [Value]>;
  <Value extends Literal, T>(value: Value, object: T): Curried<'setVal', [Value, T]>;
  <Value extends Literal, T, const P extends PathInput>(
    value: Value,
    object: T,
    path: AnyPath<T, P>,
  ): Assoc<T, P, Value>;
}

interface SetValTo<Value> {
  <T>(object: T): Curried<'setVal', [Value, T]>;
  <T, const P extends PathInput>(object: T, path: AnyPath<T, P>): Assoc<T, P, Value>;
}

interface DoPropOf {
  <Transformer extends AnyFunction = never>(
    transformer: Transformer | ((value: unknown) => unknown),
  ): Curried<'doPropOf', [Transformer]>;
  <T, Transformer extends AnyFunction = never>(
    transformer: Transformer | ((value: unknown) => unknown),
    object: T,
  ): Curried<'doPropOf', [Transformer, T]>;
  <T, const P extends PathInput, Transformer = never>(
    transformer: Callback<ValueAt<T, P>, Transformer>,
    object: T,
    path: CheckedPath<T, P>,
  ): IfPath<T, P, Returns<Transformer, ValueAt<T, P>>>;
}

interface DoPropOfWith<Transformer> {
  <T>(object: T): Curried<'doPropOf', [Transformer, T]>;
  <T, const P extends PathInput>(
    object: T,
    path: PathFor<Transformer, T, P>,
  ): Returns<Transformer, ValueAt<T, P>>;
}

type DoPropOfAt<Transformer, T> = <const P extends PathInput>(
  path: PathFor<Transformer, T, P>,
) => Returns<Transformer, ValueAt<T, P>>;

type PathFor<Transformer, T, P> = CheckedPath<T, P> &
  Unless<
    Transformer extends (value: ValueAt<T, P>) => unknown
      ? never
      : 'the transformer does not take this value'
  >;

interface HasMethodOf {
  <T>(object: T): Curried<'hasMethodOf', [T]>;
  <T, const P extends PathInput>(object: T, path: CheckedPath<T, P>): boolean;
}

type HasMethodOfAt<T> = <const P extends PathInput>(path: CheckedPath<T, P>) => boolean;

interface MergeWith {
  <T, Source extends object | null | undefined>(source: Source): Step<'mergeWith', [Source], T>;
  <T extends object, Source extends object | null | undefined>(
    source: Source,
    item: T,
  ): Merged<T, Source>;
}
