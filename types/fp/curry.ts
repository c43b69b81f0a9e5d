import type { AnyLiteral } from '../compiler/inference';
import type { Unless } from '../compiler/refused';
import type { PathInput } from '../core/path/keys';
import type { OrLater } from '../core/read/bind-path';
import type { Returns } from '../core/read/callback';
import type { AnyPath, CheckedPath } from '../core/read/checked-path';
import type { ValueAt } from '../core/read/get';
import type { IfPath } from '../core/read/if-path';
import type { AnyFunction } from '../core/value/kind';
import type { Assoc } from '../core/write/assoc';
import type { Callback } from './arguments';
import type { FieldVerbs } from './field-verbs';
import type { Merged } from './set-field';
import type { Step, Unfit, Unsuited } from './step';
import type { Gives, Takes } from './verbs';

export type HelperName = ItemLast | keyof Rearranged<[]>;

/**
 * A field helper that has been given the arguments `Given`, and takes any number of the others.
 *
 * @example
 * const moveName = move('name'); // Curried<'move', ['name']>
 */
// The intersection keeps this name on the type, so that a user's declaration files can use it.
export type Curried<Name extends HelperName, Given extends unknown[] = []> = Function &
  (Name extends keyof Rearranged<Given>
    ? Rearranged<Given>[Name]
    : Name extends ItemLast
      ? Completing<Name, Given> &
          Partly<Name, Given, After<Takes<Name, unknown, []>, Given>['length']>
      : never);

type ItemLast = keyof FieldVerbs<unknown, never, never, never>;

/** The calls that give all arguments before the item, without the item and with it. */
interface Completing<Name extends ItemLast, Given extends unknown[]> {
  <T, const A = never, const B = never, const C = never>(
    ...args: Deferrable<T, [A, B, C], Rest<Name, T, Given, [A, B, C]>>
  ): Step<Name, Used<Name, Join<Given, [A, B, C]>>, IfFitting<Name, T, Given, [A, B, C]>>;
  <T, const A = never, const B = never, const C = never>(
    ...args: [
      ...Rest<Name, T, Given, [A, B, C]>,
      item: T & Unless<Unsuited<Name, T> | GivenUnfit<Name, T, Given, [A, B, C]>>,
    ]
  ): Gives<Name, T, Join<Given, [A, B, C]>>;
}

/** The calls that give fewer. Their arguments are checked once the item is known. */
type Partly<Name extends ItemLast, Given extends unknown[], Left> = Left extends 3
  ? OneMore<Name, Given> & TwoMore<Name, Given>
  : Left extends 2
    ? OneMore<Name, Given>
    : unknown;

type OneMore<Name extends ItemLast, Given extends unknown[]> = <const A>(
  first: A,
) => Curried<Name, [...Given, A]>;

type TwoMore<Name extends ItemLast, Given extends unknown[]> = <const A, const B>(
  first: A,
  second: B,
) => Curried<Name, [...Given, A, B]>;

/** The parameters that are left after `Given`. */
type Rest<Name extends ItemLast, T, Given extends unknown[], More extends unknown[]> = After<
  Takes<Name, T, Join<Given, More>>,
  Given
>;

type Deferrable<T, Args, Checked extends unknown[]> = {
  [Index in keyof Checked]: OrLater<T, Args[Index & keyof Args], Checked[Index]>;
};

/** Why the arguments of earlier calls do not fit the item, or `never`. */
type GivenUnfit<Name extends ItemLast, T, Given extends unknown[], More extends unknown[]> = Unfit<
  Given,
  AsMany<Takes<Name, T, Join<Given, More>>, Given>
>;

/**
 * `T`, or `unknown` if the arguments of earlier calls do not fit it, which has the step refuse it.
 * The test for `never` puts the check off until `T` is known.
 */
type IfFitting<
  Name extends ItemLast,
  T,
  Given extends unknown[],
  More extends unknown[],
> = Given extends []
  ? T
  : [T] extends [never]
    ? T
    : [GivenUnfit<Name, T, Given, More>] extends [never]
      ? T
      : unknown;

/** Indexing a bare spread of type parameters would give the union of all its elements. */
type Join<Given extends unknown[], More extends unknown[]> = Given extends unknown
  ? [...Given, ...More]
  : never;

type Used<Name extends ItemLast, Args> = AsMany<Args, Takes<Name, unknown, []>>;

type AsMany<List, Model extends unknown[]> = Extract<
  { [Index in keyof Model]: List[Index & keyof List] },
  unknown[]
>;

type After<List extends unknown[], Given> = Given extends [unknown, ...infer Others]
  ? List extends [unknown, ...infer Later]
    ? After<Later, Others>
    : []
  : List;

// The helpers that do not take the item last, or that take a plain value, whose literals must widen.

/** For each helper, what it is after none, one and two of its arguments. */
export interface Rearranged<Given extends unknown[]> {
  createObj: CreateObj;
  setIn: AfterGiven<Given, [SetIn, SetInAt<Given[0]>]>;
  setState: AfterGiven<Given, [SetState, SetStateOf<Given[0]>]>;
  setVal: AfterGiven<Given, [SetVal, SetValTo<Given[0]>, TakesPath<Given[1], Given[0]>]>;
  doPropOf: AfterGiven<Given, [DoPropOf, DoPropOfWith<Given[0]>, DoPropOfAt<Given[0], Given[1]>]>;
  hasMethodOf: AfterGiven<Given, [HasMethodOf, HasMethodOfAt<Given[0]>]>;
  mergeWith: MergeWith;
}

type AfterGiven<Given extends unknown[], Stages extends unknown[]> = Stages[Given['length']];

type TakesPath<T, Value> = <const P extends PathInput>(path: AnyPath<T, P>) => Assoc<T, P, Value>;

interface CreateObj {
  <const P extends PathInput>(path: P): Step<'setIn', [{}, P]>;
  <const P extends PathInput, Value extends AnyLiteral>(path: P, value: Value): Assoc<{}, P, Value>;
}

interface SetIn {
  <const P extends PathInput>(path: P): Curried<'setIn', [P]>;
  <T, const P extends PathInput>(path: AnyPath<T, P>, object: T): Step<'setIn', [T, P]>;
  <T, const P extends PathInput, Value extends AnyLiteral>(
    path: AnyPath<T, P>,
    object: T,
    value: Value,
  ): Assoc<T, P, Value>;
}

interface SetInAt<P> {
  <T>(object: T): Step<'setIn', [T, P]>;
  <T, Value extends AnyLiteral>(object: T, value: Value): Assoc<T, P, Value>;
}

interface SetState {
  <T>(object: T): Curried<'setState', [T]>;
  <T, const P extends PathInput>(object: T, path: AnyPath<T, P>): Step<'setIn', [T, P]>;
  <T, const P extends PathInput, Value extends AnyLiteral>(
    object: T,
    path: AnyPath<T, P>,
    value: Value,
  ): Assoc<T, P, Value>;
}

interface SetStateOf<T> {
  <const P extends PathInput>(path: AnyPath<T, P>): Step<'setIn', [T, P]>;
  <const P extends PathInput, Value extends AnyLiteral>(
    path: AnyPath<T, P>,
    value: Value,
  ): Assoc<T, P, Value>;
}

interface SetVal {
  <Value extends AnyLiteral>(value: Value): Curried<'setVal', [Value]>;
  <Value extends AnyLiteral, T>(value: Value, object: T): Curried<'setVal', [Value, T]>;
  <Value extends AnyLiteral, T, const P extends PathInput>(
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
