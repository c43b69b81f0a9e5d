import type { IsAny } from '../compiler/any';
import type { Uninferred } from '../compiler/inference';

/** The type of `placeholder`. Its mark exists only in the types. */
export type Placeholder = symbol & { readonly '~placeholder': true };

/**
 * The arguments of `partial`. `Given` only records where the placeholders are, and is not what they
 * are checked against, since its literals have widened. It must default to `never`, as for `Iteratee`.
 */
export type GivenArguments<Args extends unknown[], Given extends unknown[]> = [Given] extends [
  never,
]
  ? Given | BoundArguments<Uninferred<Args>>
  : BoundArguments<Uninferred<Args>>;

/**
 * Every start of `Args`, with a placeholder allowed in each place:
 * `[A, B]` gives `[] | [A | Placeholder] | [A | Placeholder, B | Placeholder]`.
 */
type BoundArguments<Args extends unknown[], Done extends unknown[] = []> = '0' extends keyof Args
  ? Done | BoundArguments<AfterFirst<Args>, [...Done, Args[0] | Placeholder]>
  : Args extends []
    ? Done
    : [] extends Args
      ? [...Done, ...(Args[number] | Placeholder)[]]
      : Done;

/** The parameters that `Given` leaves open: those of its placeholders, and then the rest. */
export type OpenArguments<Args extends unknown[], Given> = Given extends [
  infer First,
  ...infer Rest,
]
  ? IsPlaceholder<First> extends true
    ? '0' extends keyof Args
      ? [] extends Args
        ? [Args[0]?, ...OpenArguments<AfterFirst<Args>, Rest>]
        : [Args[0], ...OpenArguments<AfterFirst<Args>, Rest>]
      : // Left unfilled, it would put an `undefined` among the rest arguments.
        [Args[number], ...OpenArguments<Args, Rest>]
    : OpenArguments<AfterFirst<Args>, Rest>
  : Args;

/** `any` fits a placeholder, but is a value. */
type IsPlaceholder<Argument> =
  IsAny<Argument> extends true ? false : [Argument] extends [Placeholder] ? true : false;

type AfterFirst<Args extends unknown[]> = Args extends [unknown?, ...infer Rest] ? Rest : [];
