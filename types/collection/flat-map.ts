import type { EveryValue } from '../compiler/any';
import type { Bound } from '../compiler/constraint';
import type { Fits, Index } from '../compiler/now';
import type { Phase, Settled } from '../compiler/phase';

/**
 * What `flatMap` lists for a result of the type `T`: the elements of an array, or else the result.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Spread<T> = Phase<T> extends infer When ? SpreadPhases<T, 'now'>[Settled<When>] : never;

interface SpreadPhases<in out Result, in out Now> {
  known: SpreadKnown<Result>;
  open: Fits<Result, readonly unknown[], Now> extends true
    ? Index<Result, number, Now>
    : SpreadKnown<Bound<Result, Now>>;
}

type SpreadKnown<T> = EveryValue extends T
  ? T
  : T extends readonly (infer Element)[]
    ? Element
    : T extends IArguments | { readonly [Symbol.isConcatSpreadable]: unknown }
      ? unknown
      : never[] extends T
        ? PerhapsSpread<T>
        : T;

/** A type such as `Iterable<string>` or `object` may stand for an array, or for something else. */
type PerhapsSpread<T> = T extends Iterable<infer Element> | ArrayLike<infer Element>
  ? T | Element
  : unknown;
