import type { Voided } from '../compiler/any';
import type { Constraint } from '../compiler/constraint';
import type { Inferred } from '../compiler/inference';
import type { IsOpen } from '../compiler/now';
import type { Phase } from '../compiler/phase';
import type { OneOf, OrElse, Unnamed } from '../compiler/union';
import type { IsArgument } from '../compiler/variance';
import type { IsSlip, Near } from '../core/path/near';
import type { Split } from '../core/path/tokenize';
import type { CheckPath, OpenPaths } from '../core/read/checked-path';
import type { KnownRoot } from '../core/read/stand-in';
import type { Missing, StepInto } from '../core/read/step';
import type { KeysToOffer, LacksIndex, PathCause, Suggested } from '../core/read/suggest';
import type { IsPath, Reaches } from '../core/read/walk';
import type { MergeValue } from '../core/write/merge';
import type { NewValue, SetValue } from '../core/write/new-value';
import type { Writable } from '../core/write/permitted';
import type { FitAll, SlotsNow } from '../core/write/slots';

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

export type TrySetPath<T, P, Separator> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<P, NoInfer<SeparatedPhases<T, P, Separator, 'now'>[Phase<P>]>>;

interface SeparatedPhases<in out T, in out P, in out Separator, in out Now> {
  known: CheckSeparated<T, P, Separator, Now> & Writable<T, Separated<P, Separator>>;
  get open(): never;
  set open(argument: IsArgument<P, Now> extends true
    ? [Separator] extends [undefined]
      ? OpenPaths<T, P, CheckPath<T, Constraint<P, Now>, Now>, Now> & Writable<T, P>
      : CheckSeparated<T, Constraint<P, Now>, Separator, Now>
    : never);
}

export type TrySetValue<T, P, Separator, Merge> = [Voided<Merge>] extends [true]
  ? MergeValuePhases<T, Separated<P, Separator>, 'now'>[Phase<P>]
  : NewValue<T, Separated<P, Separator>>;

interface MergeValuePhases<in out T, in out P, in out Now> {
  known: MergedOrOpen<FitAll<SlotsNow<T, P, Now>>, Now>;
  open: SetValue<T, P>;
}

/** The path that `P` means with this separator. */
type Separated<P, Separator> = Separator extends undefined
  ? P
  : Separator extends string
    ? P extends string
      ? string extends P | Separator
        ? string[]
        : Split<P, Separator>
      : P
    : P;

type CheckSeparated<T, P, Separator, Now> = P extends unknown
  ? [P, Voided<Separator>] extends [string, string]
    ? CheckSplit<
        KnownRoot<T, Separated<P, Separator>, Now>,
        P,
        Separated<P, Separator>,
        Separator & string
      >
    : CheckPath<T, P, Now>
  : never;

type CheckSplit<T, P, Keys, Separator extends string> = Unnamed<
  (IsPath<T, Keys> extends true ? P : never) | SuggestSeparated<T, Keys, Separator>
>;

/** `Correction`, for a syntax that has no brackets and no quotes. */
type SuggestSeparated<
  T,
  Keys,
  Separator extends string,
  Before extends string = '',
> = Keys extends [infer Key extends string, ...infer Rest]
  ? [Missing<T, Key>] extends [never]
    ? Rest extends []
      ? `${Before}${Suggested<T> & (string | number)}`
      : SuggestSeparated<StepInto<T, Key>, Rest, Separator, `${Before}${Key}${Separator}`>
    : LacksIndex<T, Key> extends true
      ? CorrectSeparated<T, ['0', ...Keys], Separator, Before>
      :
          | OrElse<
              `${Before}${KeysToOffer<T, Key, Rest, 'read'> & (string | number)}${Rejoined<Rest, Separator>}`,
              IsSlip<Near<Suggested<T>, Key>, Key> extends true
                ? CorrectSeparated<T, [OneOf<Near<Suggested<T>, Key>>, ...Rest], Separator, Before>
                : `${Before}${Suggested<T> & (string | number)}`
            >
          | PathCause<T, Key>
  : never;

/** The text of `Keys` if they are right, and else its corrections. */
type CorrectSeparated<T, Keys, Separator extends string, Before extends string> =
  true extends Reaches<T, Keys>
    ? Rejoined<Keys, Separator> extends `${Separator}${infer Text}`
      ? `${Before}${Text}`
      : never
    : SuggestSeparated<T, Keys, Separator, Before>;

type Rejoined<Keys, Separator extends string, Done extends string = ''> = Keys extends [
  infer Key extends string | number,
  ...infer Rest,
]
  ? Rejoined<Rest, Separator, `${Done}${Separator}${Key}`>
  : Done;

type MergedOrOpen<Value, Now> =
  IsOpen<Value, Now> extends true ? Value | MergeValue<Constraint<Value, Now>> : MergeValue<Value>;
