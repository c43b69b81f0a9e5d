import type { Guard } from '../collection/filter';
import type { AnyFunction } from '../core/value/kind';

/**
 * What the type of a step's result depends on. One step can be assigned to another if this fits.
 *
 * `sortBy('age')` and `sortBy('name')` both give the elements back, so they can share a variable.
 * `map('age')` and `map('name')` give different things, so they cannot.
 */
export type Likeness<Name, Args extends readonly unknown[]> = Name extends Reordering
  ? ['elements', unknown]
  : Name extends Filtering
    ? ['elements', Narrowing<Args[0]>]
    : Name extends 'find' | 'findLast' | 'partition'
      ? [Name, Narrowing<Args[0]>]
      : Name extends Writing
        ? ['data', unknown]
        : [Name, Name extends Unvarying ? unknown : Args];

type Reordering =
  | 'sortBy'
  | 'orderBy'
  | 'shuffle'
  | 'take'
  | 'dropWhile'
  | 'dropRightWhile'
  | 'uniqBy'
  | 'uniqWith'
  | 'differenceBy'
  | 'intersectionBy';

type Filtering = 'filter' | 'reject' | 'takeWhile' | 'takeRightWhile';

type Writing = 'set' | 'update' | 'unset';

/** These give a number, a boolean, a key or an element, whatever their arguments are. */
type Unvarying =
  | 'every'
  | 'some'
  | 'findIndex'
  | 'findLastIndex'
  | 'findKey'
  | 'findLastKey'
  | 'sumBy'
  | 'meanBy'
  | 'maxBy'
  | 'minBy'
  | 'sortedIndexBy'
  | 'sortedLastIndexBy'
  | 'hasMethodAt';

/** A predicate that may narrow the elements, or `unknown` for a path or a function that cannot. */
type Narrowing<By> = [By] extends [PropertyKey]
  ? [By] extends [never]
    ? By
    : unknown
  : [By] extends [BooleanConstructor | Guard<unknown>]
    ? By
    : [By] extends [AnyFunction]
      ? unknown
      : By;
