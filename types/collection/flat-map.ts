/** What `flatMap` lists for a result of the type `T`: the elements of an array, or else the result. */
export type Spread<T> = unknown extends T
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
