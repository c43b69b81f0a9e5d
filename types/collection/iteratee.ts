import type { IsBare } from '../compiler/bare';
import type { Bound, Constraint } from '../compiler/constraint';
import type { Inferred, InferredIfGiven, Unpaired } from '../compiler/inference';
import type { Fits, IsOpen } from '../compiler/now';
import type { Phase, Settled } from '../compiler/phase';
import type { Unless } from '../compiler/refused';
import type { TypeFunction } from '../compiler/type-function';
import type { IsArgument } from '../compiler/variance';
import type { PathInput } from '../core/path/keys';
import type { Returns } from '../core/read/callback';
import type { ListedPath } from '../core/read/checked-list';
import type { CheckedPath, OpenPaths, Unchecked } from '../core/read/checked-path';
import type { ValueAt } from '../core/read/get';
import type { Vouched } from '../core/read/if-path';
import type { IsTextUnion } from '../core/read/many';
import type { Missing, StepInto } from '../core/read/step';
import type { AnyFunction, Builtin, Nullish } from '../core/value/kind';
import type { Pattern } from '../core/value/pattern';
import type { CopyValue } from '../core/write/new-value';

/** Any iteratee: a function, a path, `[path, value]`, a partial object, or nothing. */
export type IterateeInput = PropertyKey | object | null | undefined;

/**
 * The type of an iteratee parameter for elements of the type `T`. `By` is the argument, and picks
 * the form that it is checked as, so that one signature serves all forms and an error shows one.
 *
 * `By` must default to `never`. That stands for no argument, and for a callback that the compiler
 * has yet to read, which gets the types of its parameters from it.
 */
export type Iteratee<T, By, Rest extends unknown[] = []> = [By, 0] extends [never, 1]
  ? InferredIfGiven<By>
  : Inferred<By, IterateePhases<T, By, Rest, 'now'>[Phase<By>]>;

interface IterateePhases<in out T, in out By, in out Rest extends unknown[], in out Now> {
  known: [By] extends [never]
    ? PathInput | ((value: T, ...rest: Rest) => unknown)
    : // A stored path is checked as a whole, which costs far less than member by member.
      IsTextUnion<By> extends true
      ? CheckedPath<T, By>
      : CheckForm<T, By, Rest, Now>;
  get open(): never;
  set open(argument: IsArgument<By, Now> extends true ? OpenIteratee<T, By, Rest, Now> : never);
}

export type OpenIteratee<T, By, Rest extends unknown[], Now> =
  | ((value: T, ...rest: Rest) => unknown)
  | null
  | undefined
  | OpenPaths<T, By, CheckForm<T, Constraint<By, Now>, Rest, Now>, Now>;

type OpenValue<T, P, Now> = IsOpen<P, Now> extends true ? CopyValue<T, P> : never;

type CheckForm<T, By, Rest extends unknown[], Now> = By extends PropertyKey
  ? string extends By
    ? // It may have been inferred from `keyof T | string`.
      PropertyKey
    : CheckedPath<T, By>
  : By extends AnyFunction
    ? (value: T, ...rest: Rest) => unknown
    : By extends readonly unknown[]
      ? readonly [
          path: ListedPath<T, By[0], Now>,
          value:
            | Pattern<ValueAt<T, Unchecked<By[0], Now>>>
            | OpenValue<T, Unchecked<By[0], Now>, Now>,
        ]
      : By extends Nullish
        ? By
        : Pattern<T> & object & Unless<StrayKeys<Bound<T, Now>, By, Now>>;

/** The compiler itself finds a mistyped key only in an object that is written in the call. */
type StrayKeys<T, Given, Now, Depth extends 0[] = []> = Depth['length'] extends 5
  ? never
  : Given extends Builtin | Nullish
    ? never
    : {
        [Key in keyof Given]-?: [Missing<T, Key>] extends [never]
          ? StrayKeys<Bound<StepInto<T, Key>, Now>, Given[Key], Now, [...Depth, 0]>
          : [T] extends [never]
            ? never
            : ['no such key', Key];
      }[keyof Given];

/**
 * What the iteratee `By` gives for an element of the type `T`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Yield<T, By, Bare = IsBare<keyof By, Unpaired<By>>> =
  Phase<By> extends infer When ? YieldPhases<T, By, Bare, 'now'>[Settled<When>] : never;

interface YieldPhases<in out T, in out By, in out Bare, in out Now> {
  known: [By] extends [never]
    ? T
    : IsTextUnion<By> extends true
      ? ValueAt<T, Vouched<T, By, Bare, Now>>
      : YieldOfForm<T, Vouched<T, By, Bare, Now>>;
  open: Fits<By, PathInput, Now> extends true ? ValueAt<T, By> : YieldOfForm<T, By>;
}

/**
 * `Yield` in a signature that has `By` already. It waits for the element.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type YieldLater<T, By> =
  Phase<T> extends infer When ? YieldLaterPhases<T, By>[Settled<When>] : never;

interface YieldLaterPhases<in out T, in out By> {
  known: Yield<T, By>;
  open: Yield<T, By>;
}

type YieldOfForm<T, By> = By extends PropertyKey
  ? ValueAt<T, By>
  : By extends AnyFunction
    ? Returns<By, T>
    : By extends Nullish
      ? T
      : boolean;

/** What `iteratee` returns where the type of the element is not known yet. */
export interface ElementReader<By> {
  <T>(
    value: T & Unless<[By] extends [Iteratee<T, By>] ? never : { expected: Iteratee<T, By> }>,
  ): YieldLater<T, By>;
  /** Exists only in the types. */
  readonly '~types': Yielding<By>;
}

interface Yielding<By> extends TypeFunction {
  result: Yield<this['input'], By>;
}
