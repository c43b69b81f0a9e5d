import type { CheckedPath } from '../checked-path';
import type { Get } from '../get';
import type { PathInput } from '../keys';
import type { AnyFunction } from '../step';

/** A function or a path. Unlike in an iteratee, an array is a path. */
export type KeySource = PathInput | AnyFunction;

/**
 * The type of a parameter that takes a function of `Args`, or a path into `T`. `By` is the argument,
 * and must default to `never`, as for `Iteratee`.
 */
export type FunctionOrPath<Args extends unknown[], T, By> = [By] extends [never]
  ? By | NoInfer<(...args: Args) => unknown>
  : NoInfer<By extends AnyFunction ? (...args: Args) => unknown : CheckedPath<T, By>>;

/** What the function or path `By` gives. */
export type KeyResult<T, By> = By extends (...args: never) => infer Result ? Result : Get<T, By>;
