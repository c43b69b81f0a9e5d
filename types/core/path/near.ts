import type { Substitute } from './tokenize';

/**
 * The members of `Keys` that the text `Typed` probably meant: those that differ by case, by `_` and
 * `-`, or by one slip, or else by two neighbouring characters. `never` if there are none.
 */
export type Near<Keys, Typed extends string> = Typed extends '' | ' ' | '"' | "'"
  ? never
  : Nearest<Like<Keys, Ends<Folded<Typed>>>, Folded<Typed>>;

/** A slip leaves the start of a text or its end as it was. Few keys pass this cheap test. */
type Ends<Text> = Text extends `${infer First}${infer Second}${infer _}${infer End}`
  ? `${First}${Second}${string}` | `${string}${End}`
  : string;

type Nearest<Keys, Typed> = [Keys] extends [never]
  ? never
  : [Like<Keys, Typed>] extends [never]
    ? [OneSlipFrom<Keys, Typed>] extends [never]
      ? IsLong<Typed> extends true
        ? Like<Keys, TwoBlanks<Typed>>
        : never
      : OneSlipFrom<Keys, Typed>
    : Like<Keys, Typed>;

/** Whether one of the near `Keys` was surely meant. Any key of one letter is a slip away from another. */
export type IsSlip<Keys, Typed extends string> = Typed extends `${infer _1}${infer _2}${string}`
  ? [OneSlipFrom<Keys, Folded<Typed>>] extends [never]
    ? false
    : true
  : false;

/** The keys that `Typed` may be the start of. An editor must offer them beside the near ones. */
export type Continuing<Keys, Typed extends string> = Like<Keys, `${Folded<Typed>}${string}`>;

/** Whether a text has more than three characters. */
export type IsLong<Text> = Text extends `${infer _1}${infer _2}${infer _3}${infer _4}${string}`
  ? true
  : false;

type Folded<Text extends string> = Text extends `${string}${'_' | '-'}${string}`
  ? Substitute<Substitute<Lowercase<Text>, '_', ''>, '-', ''>
  : Lowercase<Text>;

type Like<Key, Pattern> = Key extends unknown
  ? FoldedKey<Key> extends Pattern
    ? Key
    : never
  : never;

type FoldedKey<Key> = Key extends `${string}${'_' | '-'}${string}` | number
  ? Folded<`${Key}`>
  : Key extends string
    ? Lowercase<Key>
    : false;

type OneSlipFrom<Key, Typed> = Key extends unknown
  ? IsOneSlip<FoldedKey<Key>, Typed> extends true
    ? Key
    : never
  : never;

/** Passes what the texts start with alike, and then allows a wrong, missing, extra or swapped letter. */
type IsOneSlip<Key, Typed> = Key extends `${infer KeyHead}${infer KeyRest}`
  ? Typed extends `${infer Head}${infer Rest}`
    ? Head extends KeyHead
      ? IsOneSlip<KeyRest, Rest>
      : KeyRest extends Rest | Typed
        ? true
        : Rest extends Key
          ? true
          : Rest extends `${KeyHead}${infer After}`
            ? KeyRest extends `${Head}${After}`
              ? true
              : false
            : false
    : KeyRest extends ''
      ? true
      : false
  : Typed extends `${infer _}${infer Rest}`
    ? Rest extends ''
      ? true
      : false
    : true;

/** `'ownr'` gives `` `${string}nr` | `o${string}r` | `ow${string}` ``. */
type TwoBlanks<
  Text,
  Before extends string = '',
  Found = never,
> = Text extends `${infer First}${infer Second}${infer After}`
  ? TwoBlanks<`${Second}${After}`, `${Before}${First}`, Found | `${Before}${string}${After}`>
  : Found;
