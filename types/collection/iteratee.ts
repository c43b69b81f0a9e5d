import type { CheckedPath, Unless } from '../checked-path';
import type { Get } from '../get';
import type { PathInput } from '../keys';
import type { PathReader } from '../later';
import type { Pattern } from '../partial';
import type { AnyFunction, Missing, Nullish, Step } from '../step';
import type { Builtin } from '../suggest';
import type { IsPath, Quick } from '../walk';

/** Any iteratee: a function, a path, `[path, value]`, a partial object, or nothing. */
export type IterateeInput = PropertyKey | object | null | undefined;

/**
 * The type of an iteratee parameter for elements of the type `T`. `By` is the argument, and picks
 * the form that it is checked as, so that one signature serves all forms and an error shows one.
 *
 * `By` must default to `never`. That stands for no argument, and for a callback that the compiler
 * has yet to read: the first branch gives it the types of its parameters, and infers `By`.
 */
export type Iteratee<T, By, Rest extends unknown[] = []> = [By] extends [never]
  ? By | NoInfer<(value: T, ...rest: Rest) => unknown>
  : NoInfer<CheckForm<T, By, Rest>>;

type CheckForm<T, By, Rest extends unknown[]> = By extends PropertyKey
  ? CheckedPath<T, By>
  : By extends AnyFunction
    ? (value: T, ...rest: Rest) => unknown
    : By extends readonly unknown[]
      ? readonly [path: CheckedPath<T, By[0]>, value: Pattern<Found<T, By[0]>>]
      : By extends Nullish
        ? By
        : Pattern<T> & object & Unless<StrayKeys<T, By>>;

/** The compiler itself finds a mistyped key only in an object that is written in the call. */
type StrayKeys<T, Given, Depth extends 0[] = []> = Depth['length'] extends 5
  ? never
  : Given extends Builtin | Nullish
    ? never
    : {
        [Key in keyof Given]-?: [Missing<T, Key>] extends [never]
          ? StrayKeys<Step<T, Key>, Given[Key], [...Depth, 0]>
          : [T] extends [never]
            ? never
            : ['no such key', Key];
      }[keyof Given];

/** What the iteratee `By` gives for an element of the type `T`. */
export type Yield<T, By> = [By] extends [never] ? T : YieldOfForm<T, By>;

type YieldOfForm<T, By> = By extends PropertyKey
  ? Found<T, By>
  : By extends AnyFunction
    ? Returns<By, T>
    : By extends Nullish
      ? T
      : boolean;

/** What a call with a wrong argument gives. Like the compiler's own, it keeps one error from causing more. */
// biome-ignore lint/suspicious/noExplicitAny: only a call that does not compile has this type
export type AfterError = any;

/** `Get`, for a path that is checked elsewhere. */
export type Found<T, P> =
  Quick<T, P> extends false ? (IsPath<T, P> extends true ? Get<T, P> : AfterError) : Get<T, P>;

/** A function of types. `result` is written in terms of `this['input']`, which a caller fills in. */
export interface TypeFunction {
  input: unknown;
  result: unknown;
}

/**
 * What a function returns for a `T`. The compiler cannot ask that of a generic function, so ours
 * carry the answer as a `TypeFunction`, under a key that exists only in the types.
 */
export type Returns<Callback, T> = Callback extends {
  readonly '~types': infer Types extends TypeFunction;
}
  ? (Types & { input: T })['result']
  : Callback extends (...args: never) => infer Result
    ? unknown extends Result
      ? ReadBy<Callback, T, Result>
      : Result
    : never;

/** A stored `property(path)` shows its path. */
type ReadBy<Callback, T, Otherwise> =
  Callback extends PathReader<infer P>
    ? [P] extends [PathInput]
      ? Get<T, P>
      : Otherwise
    : Otherwise;

/** What `iteratee` returns where the type of the element is not known yet. */
export interface ElementReader<By> {
  <T>(
    value: T & Unless<[By] extends [Iteratee<T, By>] ? never : { expected: Iteratee<T, By> }>,
  ): Yield<T, By>;
  /** Exists only in the types. */
  readonly '~types': Yielding<By>;
}

interface Yielding<By> extends TypeFunction {
  result: Yield<this['input'], By>;
}
