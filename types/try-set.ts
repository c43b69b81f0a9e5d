import type { CheckedPath } from './checked-path';
import type { MergeValue } from './merge';
import type { SetValue, Writable } from './set-value';
import type { Missing, Step } from './step';
import type { Suggested } from './suggest';
import type { Split } from './tokenize';
import type { IsPath } from './walk';

export interface TrySetOptions<Separator = string | undefined, Merge = boolean | undefined> {
  /** Splits a string path at this text, in place of the usual path syntax. */
  separator?: Separator;
  /** Makes the parents that are missing. */
  create?: boolean | undefined;
  /** Also replaces a primitive that is in the way. A string is the key at which to keep it. */
  overwrite?: boolean | string | undefined;
  /** Merges an object deeply into the one at the path, in place of replacing it. */
  merge?: Merge;
}

export type TrySetPath<T, P, Separator> = ([P] extends [never]
  ? P
  : NoInfer<CheckSeparated<T, P, Separator>>) &
  Writable<T, Separated<P, Separator>>;

export type TrySetValue<T, P, Separator, Merge> = [Merge] extends [true]
  ? MergeValue<SetValue<T, Separated<P, Separator>>>
  : SetValue<T, Separated<P, Separator>>;

/** The path that `P` means with this separator. */
type Separated<P, Separator> = Separator extends string
  ? P extends string
    ? string extends P | Separator
      ? string[]
      : Split<P, Separator>
    : P
  : P;

type CheckSeparated<T, P, Separator> = P extends unknown
  ? [P, Separator] extends [string, string]
    ? IsPath<T, Separated<P, Separator>> extends true
      ? P | SuggestSeparated<T, Separated<P, Separator>, Separator & string>
      : SuggestSeparated<T, Separated<P, Separator>, Separator & string>
    : CheckedPath<T, P>
  : never;

/** `Suggest`, for a syntax that has no brackets and no quotes. */
type SuggestSeparated<
  T,
  Keys,
  Separator extends string,
  Before extends string = '',
> = Keys extends [infer Key extends string, ...infer Rest]
  ? [Missing<T, Key>, Rest] extends [never, [unknown, ...unknown[]]]
    ? SuggestSeparated<Step<T, Key>, Rest, Separator, `${Before}${Key}${Separator}`>
    : `${Before}${Suggested<T> & (string | number)}`
  : never;
