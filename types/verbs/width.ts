import type { HasMembers } from '../compiler/union';
import type { QuickStep } from '../core/read/step';
import type { Editable, FieldKeys } from './field-keys';
import type { IsHub } from './hub';
import type { Data } from './listing';

// How deep `FieldPath` goes if it is given no `Depth`. Each level multiplies a list by the number of
// keys that hold objects, so five levels of a form make some hundred paths, and five levels of an
// API's invoice make tens of thousands. So a path has ten points to spend, and each key costs more
// of them the wider its parent is. A key is listed as long as a point is left.
//
// On narrow types the keys of a path are reached with 0, 2, 4, 6 and 8 points spent, which makes five.
// On wide types they are reached with 0, 4 and 8, which makes three.

/** Whether a path that has come this far ends here. With a `Depth`, each key costs one point of it. */
export type IsSpent<Spent extends 0[], Depth> = number extends Depth
  ? '9' extends keyof Spent
    ? true
    : false
  : Spent['length'] extends Depth
    ? true
    : false;

/** What a path has spent after one more key of `T`. */
export type Spend<Spent extends 0[], Depth, T> = number extends Depth
  ? // The least price would end the path, so the keys need not be counted.
    '7' extends keyof Spent
    ? [...Spent, 0, 0]
    : IsHub<Data<T>> extends true
      ? [...Spent, ...HubPrice]
      : [...Spent, ...Price<Nesting<T, FieldKeys<T>>>]
  : [...Spent, 0];

/** A hub that is the root has two levels listed, and one further down has only its own keys. */
type HubPrice = [0, 0, 0, 0, 0, 0, 0, 0];

type Price<Keys> =
  HasMembers<Keys, 5> extends false
    ? [0, 0]
    : HasMembers<Keys, 10> extends false
      ? [0, 0, 0]
      : HasMembers<Keys, 40> extends false
        ? [0, 0, 0, 0]
        : [0, 0, 0, 0, 0, 0];

/** The members of `Key` that hold an object or an array. */
type Nesting<T, Key> = Key extends string
  ? [Editable<QuickStep<T, Key>>] extends [never]
    ? never
    : Key
  : never;
