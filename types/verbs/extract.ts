import type { IsBare } from '../compiler/bare';
import type { Exact, Unpaired } from '../compiler/inference';
import type { Phase, Settled } from '../compiler/phase';
import type { PathInput } from '../core/path/keys';
import type { Check, Output } from '../core/read/check';
import type { ListedPath } from '../core/read/checked-list';
import type { CheckedPath } from '../core/read/checked-path';
import type { ValueAt } from '../core/read/get';
import type { CheckSelector } from '../core/selector/check';
import type { IsMany, PerMatch } from '../core/selector/per-match';
import type { IsSelector } from '../core/selector/plan';
import type { SelectedAt } from '../core/selector/selected';
import type { WithFallback } from '../core/value/defined';

/**
 * The constraint of the fields of `extract`. It takes any, so that a wrong field gets an error of its
 * own from `CheckedFields`, and the others keep their types. `Exact` keeps a fallback of `[]` mutable.
 */
export type FieldsInput = { readonly [field: string]: Exact; readonly [field: symbol]: never };

/** `Fields`, with each path checked against `T`. The first branch is never taken: `Fields` is inferred from it. */
export type CheckedFields<T, Fields> = [Fields, 0] extends [never, 1]
  ? Fields
  : {
      readonly [Name in keyof Fields]: CheckedFieldPhases<T, Fields[Name], 'now'>[Phase<
        Fields[Name]
      >];
    };

interface CheckedFieldPhases<in out T, in out Field, in out Now> {
  known: CheckField<T, Field, Now>;
  open: ListedPath<T, Field, Now>;
}

type CheckField<T, Field, Now> = Field extends string
  ? CheckSource<T, Field, Now>
  : Field extends readonly [infer P, ...unknown[]]
    ? readonly [path: FieldSourcePhases<T, P, Now>[Phase<P>], check: Check, fallback?: unknown]
    : string | readonly [path: PathInput, check: Check, fallback?: unknown];

interface FieldSourcePhases<in out T, in out P, in out Now> {
  known: CheckSource<T, P, Now>;
  open: ListedPath<T, P, Now>;
}

type CheckSource<T, P, Now> = P extends PathInput
  ? IsSelector<P> extends true
    ? CheckSelector<T, P, Now>
    : CheckedPath<T, P>
  : PathInput;

/**
 * What `extract` returns. `Bare` is asked of all the fields together, since the compiler works out a
 * property of a mapped type only when it is read, and by then a wrapper's path has been filled in.
 */
export type Extracted<
  T,
  Fields,
  Bare = IsBare<keyof Fields[keyof Fields], Unpaired<Fields[keyof Fields]>>,
> = {
  -readonly [Name in keyof Fields]: FieldResult<T, Fields[Name], Bare>;
} & {};

/**
 * What one field of `extract` gives.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type FieldResult<T, Field, Bare> =
  Phase<Field> extends infer When ? FieldResultPhases<T, Field, Bare, 'now'>[Settled<When>] : never;

interface FieldResultPhases<in out T, in out Field, in out Bare, in out Now> {
  known: ResultOfField<T, Field, Bare>;
  open: IsMany<T, Field, Now> extends false ? ValueAt<T, Field> : unknown;
}

type ResultOfField<T, Field, Bare> = Field extends string
  ? IsSelector<Field> extends true
    ? SelectedAt<T, Field, Bare>[]
    : ValueAt.Pending<T, Field, Bare>
  : Field extends readonly [infer P, infer Checker]
    ? PerMatch<T, P, Output<Checker>>
    : Field extends readonly [infer P, infer Checker, unknown?]
      ? WithFallback<PerMatch<T, P, Output<Checker>>, Field[2]>
      : Field extends undefined
        ? never
        : unknown;
