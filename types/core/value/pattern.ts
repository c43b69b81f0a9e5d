import type { EveryValue } from '../../compiler/any';
import type { Constraint, Unconstrained } from '../../compiler/constraint';
import type { Phase } from '../../compiler/phase';
import type { Builtin } from './kind';

/** What a value of the type `T` can be matched against: any part of one. */
export type Pattern<T> = PatternPhases<T, 'now'>[Phase<T>];

interface PatternPhases<in out T, in out Now> {
  known: PatternOf<T>;
  open: T | Partial<T> | PatternOf<Exclude<Constraint<T, Now>, Unconstrained>>;
}

type PatternOf<T> = EveryValue extends T
  ? T
  : T extends readonly (infer Element)[]
    ? readonly Pattern<Element>[]
    : T extends Builtin
      ? T
      : { readonly [Key in keyof T]?: Pattern<T[Key]> };
