import type { Constraint } from '../../compiler/constraint';
import type { Fits, IsOpen } from '../../compiler/now';
import type { KeyText } from '../path/keys';
import type { ValueAt } from '../read/get';
import type { AsDeclared } from '../read/stand-in';
import type { QuickStep } from '../read/step';
import type { End, Quick, Route } from '../read/walk';
import type { IsMarked, Unnarrowed } from '../value/narrowed-from';

// What a copying write returns.

/**
 * What a copying write of a `Value` returns: `T`, as it was declared if the write may undo a check.
 * In a signature, `Now` is a type parameter that nothing is inferred for, so it waits for the call.
 */
export type Rewritten<T, P, Value, Now> =
  IsMarked<Constraint<T, Now>> extends false
    ? UndoesCheckBelow<T, P, Value, Now> extends true
      ? Redeclared<T, Route<T, P>>
      : T
    : IsOpen<P, Now> extends true
      ? AsDeclared<T, Now>
      : Fits<Value, ValueAt<T, P>, Now> extends true
        ? T
        : AsDeclared<T, Now>;

/** Whether the write may undo a check of a value that was put inside another root, as in `{ cart }`. */
type UndoesCheckBelow<T, P, Value, Now> =
  IsOpen<Quick<T, P>, Now> extends true
    ? false
    : Quick<T, P> extends End<infer Parent, infer Key>
      ? IsMarked<Parent> extends true
        ? Fits<Value, QuickStep<Parent & {}, Key>, Now> extends true
          ? false
          : true
        : false
      : false;

/** `T` with the first checked value along `Keys` as it was declared. */
type Redeclared<T, Keys> = T extends unknown
  ? IsMarked<T> extends true
    ? Unnarrowed<T>
    : Keys extends readonly [infer First, ...infer Rest]
      ? {
          [Key in keyof T]: [KeyText<Key> & First] extends [never]
            ? T[Key]
            : Redeclared<T[Key], Rest>;
        }
      : T
  : never;

/** `T` without what a check has told of it, since a write may undo that. */
export type Rewritable<T, Now> =
  IsMarked<Constraint<T, Now>> extends false ? T : AsDeclared<T, Now>;
