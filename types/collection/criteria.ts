import type { CheckedPath } from '../checked-path';
import type { KeepLiteral } from '../generic';
import type { AnyFunction } from '../step';
import type { Iteratee, IterateeInput } from './iteratee';

/** The direction of each criterion. Those left out are ascending. */
export type Orders = 'asc' | 'desc' | readonly ('asc' | 'desc' | undefined)[];

/** The type of a parameter that takes one criterion or a list of them. See `Iteratee` for its first branch. */
export type Criteria<T, By> = [By] extends [never]
  ? By | NoInfer<Unread<T> | readonly Unread<T>[]>
  : unknown extends By
    ? OneByOne<By>
    : NoInfer<CheckCriteria<T, By>>;

/** `Criteria` for each of a function's remaining arguments. */
export type EachCriteria<T, All extends readonly unknown[]> = [All] extends [never]
  ? All | NoInfer<Unread<T> | readonly Unread<T>[]>[]
  : {
      [Index in keyof All]: [All[Index]] extends [never]
        ? All[Index]
        : NoInfer<CheckCriteria<T, All[Index]>>;
    };

/** Infers the paths of a list before the callbacks in it have been read, which stay `unknown` until then. */
type OneByOne<By> = { [Index in keyof By]: By[Index] };

type Unread<T> = ((value: T) => unknown) | IterateeInput;

type CheckCriteria<T, By> = unknown extends By
  ? Unread<T> | readonly Unread<T>[]
  : By extends readonly unknown[]
    ? {
        readonly [Index in keyof By]: unknown extends By[Index]
          ? Unread<T>
          : Criterion<T, By[Index]> | KeepLiteral<T>;
      }
    : Criterion<T, By>;

/** Inside a list, an array is a path. As in lodash, one of a single string is read as that string. */
type Criterion<T, By> = By extends readonly [infer P]
  ? readonly [CheckedPath<T, P>]
  : By extends readonly unknown[]
    ? CheckedPath<T, By>
    : By extends AnyFunction
      ? (value: T) => unknown
      : Iteratee<T, By>;
