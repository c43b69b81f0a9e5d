import type { Inferred } from '../compiler/inference';
import type { Fits } from '../compiler/now';
import type { Phase, Settled } from '../compiler/phase';
import type { IsArgument } from '../compiler/variance';
import type { PathInput } from '../core/path/keys';
import type { ElementOf } from '../core/value/elements';
import type { Iteratee, OpenIteratee } from './iteratee';

/** One of several lists. A string is not one, as it would be read as a path. */
export type Operand<Element = unknown> = (Iterable<Element> & object) | null | undefined;

/** The last parameter of a function of several lists. As in lodash, an array there is one more list. */
export type ListOrIteratee<T, By> = [By, 0] extends [never, 1]
  ? Inferred<By>
  : Inferred<By, ListOrIterateePhases<T, By, 'now'>[Phase<By>]>;

interface ListOrIterateePhases<in out T, in out By, in out Now> {
  known: [By] extends [never] ? Iteratee<T, By> : ListOrChecked<T, By>;
  get open(): never;
  set open(argument: IsArgument<By, Now> extends true
    ? OpenIteratee<T, By, [], Now> | (Fits<By, PathInput, Now> extends true ? never : Operand)
    : never);
}

type ListOrChecked<T, By> = By extends string
  ? Iteratee<T, By>
  : By extends Iterable<unknown>
    ? By
    : Iteratee<T, By>;

/**
 * The elements that the last argument adds if it is a list.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type MoreElements<By> =
  Phase<By> extends infer When ? MorePhases<By, 'now'>[Settled<When>] : never;

interface MorePhases<in out By, in out Now> {
  known: ElementsAdded<By>;
  open: Fits<By, PathInput, Now> extends true ? never : ElementsAdded<By>;
}

type ElementsAdded<By> = By extends string
  ? never
  : By extends Iterable<infer Element>
    ? Element
    : never;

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
