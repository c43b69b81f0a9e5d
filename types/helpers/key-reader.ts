import type { Inferred, InferredIfGiven } from '../compiler/inference';
import type { Phase } from '../compiler/phase';
import type { PathInput } from '../core/path/keys';
import type { CheckedPath } from '../core/read/checked-path';
import type { AnyFunction } from '../core/value/kind';

/** A function or a path. Unlike in an iteratee, an array is a path. */
export type KeySource = PathInput | AnyFunction;

/**
 * The type of a parameter that takes a function of `Args`, or a path into `T`. `By` is the argument,
 * and must default to `never`, as for `Iteratee`.
 */
export type FunctionOrPath<Args extends unknown[], T, By> = [By, 0] extends [never, 1]
  ? InferredIfGiven<By>
  : Inferred<By, FunctionOrPathPhases<Args, T, By>[Phase<By>]>;

interface FunctionOrPathPhases<in out Args extends unknown[], in out T, in out By> {
  known: [By] extends [never]
    ? PathInput | ((...args: Args) => unknown)
    : CheckKeySource<Args, T, By>;
  open: ((...args: Args) => unknown) | CheckedPath<T, By>;
}

type CheckKeySource<Args extends unknown[], T, By> = By extends AnyFunction
  ? (...args: Args) => unknown
  : CheckedPath<T, By>;
