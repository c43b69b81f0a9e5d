import type { Builtin } from './suggest';

/** What a value of the type `T` can be matched against: any part of one. */
export type Pattern<T> = unknown extends T
  ? T
  : T extends readonly (infer Element)[]
    ? readonly Pattern<Element>[]
    : T extends Builtin
      ? T
      : { readonly [Key in keyof T]?: Pattern<T[Key]> };
