import type { Literal } from './steps';

/**
 * The words in a bracket, each with the sign after it, then the text inside and the text left.
 * A quoted word is a `Literal` already. For `a="b"].c` it gives
 * `[[['a', '='], [Literal<'b'>, ']']], 'a="b"', '.c']`, and for an unclosed bracket `false`.
 */
export type Words<
  Text,
  Word = '',
  Signs = '|' | '=' | '!',
  Seen extends string = '',
  Found extends unknown[] = [],
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends ']'
    ? [[...Found, [Word, Char]], Seen, Rest]
    : Char extends Signs
      ? Words<
          Rest,
          '',
          Char extends '=' ? '|' | '=' : Signs,
          `${Seen}${Char}`,
          [...Found, [Word, Char]]
        >
      : [Word, Char] extends ['', '"' | "'"]
        ? QuotedWord<Rest, Char> extends [infer Key, infer Read extends string, infer Next]
          ? Words<Next, Literal<Key>, Signs, `${Seen}${Char}${Read}`, Found>
          : false
        : Word extends string
          ? Words<Rest, `${Word}${Char}`, Signs, `${Seen}${Char}`, Found>
          : false
  : false;

type QuotedWord<
  Text,
  Quote,
  Key extends string = '',
  Read extends string = '',
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Quote
    ? [Key, `${Read}${Char}`, Rest]
    : [Char, Rest] extends ['\\', `${infer Escaped}${infer Next}`]
      ? QuotedWord<Next, Quote, `${Key}${Escaped}`, `${Read}\\${Escaped}`>
      : QuotedWord<Rest, Quote, `${Key}${Char}`, `${Read}${Char}`>
  : false;
