import type { EveryValue } from '../compiler/any';
import type { Constraint } from '../compiler/constraint';
import type { Inferred, InferredIfGiven } from '../compiler/inference';
import type { IsOpen } from '../compiler/now';
import type { Phase } from '../compiler/phase';
import type { IsArgument } from '../compiler/variance';
import type { CheckedPath, Unchecked } from '../core/read/checked-path';
import type { IsTextUnion } from '../core/read/many';
import type { AnyFunction } from '../core/value/kind';
import type { Iteratee, IterateeInput } from './iteratee';

/** The direction of each criterion. Those left out are ascending. */
export type Orders = 'asc' | 'desc' | readonly ('asc' | 'desc' | undefined)[];

/** The type of a parameter that takes one criterion or a list of them. See `Iteratee` for its first branch. */
export type Criteria<T, By> = [By, 0] extends [never, 1]
  ? InferredIfGiven<By> | OneByOne<By>
  : Inferred<By, CriteriaPhases<T, By, 'now'>[Phase<By>]>;

interface CriteriaPhases<in out T, in out By, in out Now> {
  known: [By] extends [never] ? Unread<T> | readonly Unread<T>[] : CheckCriteria<T, By, Now>;
  get open(): never;
  set open(argument: IsArgument<By, Now> extends true
    ?
        | Iteratee<T, Unchecked<By, Now>>
        | CheckCriteria<T, Extract<Constraint<By, Now>, readonly unknown[]>, Now>
    : never);
}

/** `Criteria` for each of a function's remaining arguments. */
export type EachCriteria<T, All extends readonly unknown[]> = [All] extends [never]
  ? All | NoInfer<Unread<T> | readonly Unread<T>[]>[]
  : {
      [Position in keyof All]: [All[Position], 0] extends [never, 1]
        ? All[Position]
        : CriteriaPhases<T, All[Position], 'now'>[Phase<All[Position]>];
    };

/** Infers the paths of a list before the callbacks in it have been read, which stay `unknown` until then. */
type OneByOne<By> = { [Index in keyof By]: By[Index] };

type Unread<T> = ((value: T) => unknown) | IterateeInput;

type CheckCriteria<T, By, Now> = EveryValue extends By
  ? Unread<T> | readonly Unread<T>[]
  : IsTextUnion<By> extends true
    ? CheckedPath<T, By>
    : By extends readonly unknown[]
      ? { readonly [Position in keyof By]: ListedCriterion<T, By[Position], Now> }
      : Criterion<T, By>;

type ListedCriterion<T, By, Now> =
  IsOpen<By, Now> extends true
    ? Iteratee<T, Unchecked<By, Now>>
    : EveryValue extends By
      ? Unread<T>
      : Criterion<T, By>;

/** Inside a list, an array is a path. As in lodash, one of a single string is read as that string. */
type Criterion<T, By> = By extends readonly [infer P]
  ? readonly [CheckedPath<T, P>]
  : By extends readonly unknown[]
    ? CheckedPath<T, By>
    : By extends AnyFunction
      ? (value: T) => unknown
      : Iteratee<T, By>;
