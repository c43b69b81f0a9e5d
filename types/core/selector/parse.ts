import type { BracketedStep } from './brackets';
import type { Bare, NamePattern } from './names';
import type { Deep, Indexes, KeyStep, Malformed } from './steps';
import type { Words } from './words';

/** A step, the text of the selector before it, and its own text if it is between dots or unclosed. */
export type Part = [step: unknown, before: string, text: string];

/**
 * The twin of `parseSelector` in `src/core/selector/parse.ts`. It stops at the first malformed part.
 * `ParseSelector<'a[*]'>` is `[[KeyStep<'a'>, '', 'a'], [Indexes<'*'>, 'a', '']]`.
 */
export type ParseSelector<Text extends string> = Text extends `[${string}`
  ? Parts<Text, '', []>
  : DottedPart<Text, '', '', []>;

type Parts<Text, Seen extends string, Found extends Part[]> = Text extends ''
  ? Found
  : Text extends `[]${infer Rest extends '' | `.${string}`}`
    ? Parts<Rest, `${Seen}[]`, [...Found, [KeyStep<''>, Seen, '']]>
    : Text extends `[${infer Rest}`
      ? Bracketed<Rest, Seen, `${Seen}[`, Found>
      : Text extends `.[]${infer Rest}`
        ? DottedPart<`[]${Rest}`, Seen, `${Seen}.`, Found>
        : Text extends `.[${infer Rest}`
          ? Bracketed<Rest, Seen, `${Seen}.[`, Found>
          : Text extends `.${infer Rest}`
            ? DottedPart<Rest, Seen, `${Seen}.`, Found>
            : [...Found, [Malformed, Seen, '']];

type DottedPart<Text, Before extends string, Seen extends string, Found extends Part[]> =
  UpToDelimiter<Text> extends [infer Head extends string, infer Rest]
    ? Parts<Rest, `${Seen}${Head}`, [...Found, [DottedStep<Head>, Before, Head]]>
    : never;

type UpToDelimiter<Text> = Text extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Key}[${infer Inside}`
    ? [Key, `[${Inside}.${Rest}`]
    : [Head, `.${Rest}`]
  : Text extends `${infer Key}[${infer Inside}`
    ? [Key, `[${Inside}`]
    : [Text, ''];

type DottedStep<Text> = Text extends `${string}]${string}`
  ? Malformed
  : Text extends '**'
    ? Deep
    : Text extends `${string}${'*' | '|'}${string}`
      ? Text extends `${infer Included}!${infer Excluded}`
        ? NamePattern<DottedNames<Included>, DottedNames<Excluded>>
        : NamePattern<DottedNames<Text>, never>
      : KeyStep<Text>;

type DottedNames<Text, Found = never> = Text extends `${infer Head}|${infer Rest}`
  ? DottedNames<Rest, Found | Bare<Head, '!'>>
  : Found | Bare<Text, '!'>;

type Bracketed<
  Text,
  Before extends string,
  Seen extends string,
  Found extends Part[],
> = Text extends `*]${infer Rest}`
  ? Parts<Rest, `${Seen}*]`, [...Found, [Indexes<'*'>, Before, '']]>
  : Words<Text> extends [infer List, infer Inside extends string, infer Rest]
    ? Parts<Rest, `${Seen}${Inside}]`, [...Found, [BracketedStep<List, Inside>, Before, '']]>
    : [...Found, [Malformed, Before, `[${Text & string}`]];
