import type { KeyName, Literal, Malformed, Names } from './steps';

/** A name without quotes, which must not hold `Banned`. */
export type Bare<Text, Banned extends string> = Text extends
  | ''
  | `${string}${'**' | Banned}${string}`
  ? Malformed
  : Text extends `${string}*${string}`
    ? KeyName<Text, true>
    : Literal<Text>;

/** The step for some names, less others. As at run time, only a glob can be followed by `!`. */
export type NamePattern<Included, Excluded> = Malformed extends Included | Excluded
  ? Malformed
  : [Excluded] extends [never]
    ? Names<Included, never>
    : [Included] extends [Literal<unknown>]
      ? Malformed
      : Names<Included, Excluded>;
