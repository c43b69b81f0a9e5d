import type { AnyFunction } from '../core/value/kind';

/** The arguments of `compose`. Each function must take what the one after it returns. */
export type Composable<Functions extends AnyFunction[]> = [Functions] extends [never]
  ? Functions
  : { [Index in keyof Functions]: Functions[Index] & NoInfer<TakesNext<Functions, Index>> };

type TakesNext<Functions, Index> = Functions extends [unknown, ...infer Later]
  ? Index extends keyof Later
    ? Later[Index] extends (...args: never) => infer Result
      ? (input: Result) => unknown
      : never
    : unknown
  : never;

/** A function from the parameters of the last function to the result of the first. */
export type Composed<Functions extends [AnyFunction, ...AnyFunction[]]> = Functions extends [
  ...unknown[],
  (...args: infer Args) => unknown,
]
  ? (...args: Args) => ReturnType<Functions[0]>
  : (...args: never) => ReturnType<Functions[0]>;
