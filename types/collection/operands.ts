import type { ElementOf } from './element';
import type { Iteratee } from './iteratee';

/** One of several lists. A string is not one, as it would be read as a path. */
export type Operand<Element = unknown> = (Iterable<Element> & object) | null | undefined;

/** The last parameter of a function of several lists. As in lodash, an array there is one more list. */
export type ListOrIteratee<T, By> = [By] extends [never]
  ? Iteratee<T, By>
  : NoInfer<By extends Iterable<unknown> & object ? By : Iteratee<T, By>>;

/** The elements that the last argument adds if it is a list. */
export type MoreElements<By> = By extends Iterable<infer Element> & object ? Element : never;

/** Any number of lists and then an iteratee. Beside `undefined`, a literal path does not widen. */
export type Operands<Lists extends readonly Operand[], By> = [
  ...lists: NotTwo<Lists>,
  iteratee: ListOrIteratee<ElementOf<Lists[number]>, By> | undefined,
];

/**
 * Two lists have a signature of their own, where the compiler marks the one wrong argument.
 * A signature that takes another number of arguments stays out of that error.
 */
type NotTwo<Lists extends readonly Operand[]> = Lists extends readonly [Operand, Operand]
  ? []
  : Lists;
