import type { AnyLiteral } from '../compiler/inference';
import type { PathInput } from '../core/path/keys';
import type { AnyFunction } from '../core/value/kind';
import type { After, Completing, ItemLast } from './completing';
import type {
  CreateObj,
  DoPropOfAt,
  DoPropOfCalls,
  DoPropOfWithCalls,
  HasMethodOfAt,
  HasMethodOfCalls,
  MergeWith,
  SetInAt,
  SetInCalls,
  SetStateCalls,
  SetStateOf,
  SetValCalls,
  SetValToCalls,
  TakesPath,
} from './rearranged';
import type { Takes } from './verbs';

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

/** For each helper of `rearranged.ts`, what it is after none, one and two of its arguments. */
export interface Rearranged<Given extends unknown[]> {
  createObj: CreateObj;
  setIn: AfterGiven<Given, [SetIn, SetInAt<Given[0]>]>;
  setState: AfterGiven<Given, [SetState, SetStateOf<Given[0]>]>;
  setVal: AfterGiven<Given, [SetVal, SetValTo<Given[0]>, TakesPath<Given[1], Given[0]>]>;
  doPropOf: AfterGiven<Given, [DoPropOf, DoPropOfWith<Given[0]>, DoPropOfAt<Given[0], Given[1]>]>;
  hasMethodOf: AfterGiven<Given, [HasMethodOf, HasMethodOfAt<Given[0]>]>;
  mergeWith: MergeWith;
}

type AfterGiven<Given extends unknown[], Forms extends unknown[]> = Forms[Given['length']];

interface SetIn extends SetInCalls {
  <const P extends PathInput>(path: P): Curried<'setIn', [P]>;
}

interface SetState extends SetStateCalls {
  <T>(object: T): Curried<'setState', [T]>;
}

interface SetVal extends SetValCalls {
  <Value extends AnyLiteral>(value: Value): Curried<'setVal', [Value]>;
  <Value extends AnyLiteral, T>(value: Value, object: T): Curried<'setVal', [Value, T]>;
}

interface SetValTo<Value> extends SetValToCalls<Value> {
  <T>(object: T): Curried<'setVal', [Value, T]>;
}

interface DoPropOf extends DoPropOfCalls {
  <Transformer extends AnyFunction = never>(
    transformer: Transformer | ((value: unknown) => unknown),
  ): Curried<'doPropOf', [Transformer]>;
  <T, Transformer extends AnyFunction = never>(
    transformer: Transformer | ((value: unknown) => unknown),
    object: T,
  ): Curried<'doPropOf', [Transformer, T]>;
}

interface DoPropOfWith<Transformer> extends DoPropOfWithCalls<Transformer> {
  <T>(object: T): Curried<'doPropOf', [Transformer, T]>;
}

interface HasMethodOf extends HasMethodOfCalls {
  <T>(object: T): Curried<'hasMethodOf', [T]>;
}
