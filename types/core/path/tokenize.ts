/** A key, and the text of the path up to the end of the key before it. */
type Token = [key: string, before: string];

/**
 * The twin of `tokenize` in `src/core/path/tokenize.ts`.
 * `Tokenize<'a[0]["b.c"]'>` is `['a', '0', 'b.c']`.
 */
export type Tokenize<Text extends string> = KeysOfTokens<Tokens<Text>>;

export type KeysOfTokens<List> = { [Index in keyof List]: (List[Index] & Token)[0] };

/** `Tokens<'a[0].b'>` is `[['a', ''], ['0', 'a'], ['b', 'a[0]']]`. Completions need the text. */
export type Tokens<Text extends string> = Text extends WithBracket | `.${string}` | ''
  ? Scanned<Text>
  : DottedTokens<Text, '', []>;

// Splitting at dots costs the compiler far less than scanning each character.
type DottedTokens<
  Text extends string,
  Before extends string,
  Found extends Token[],
> = Text extends `${infer Key}.${infer Rest}`
  ? DottedTokens<Rest, Found extends [] ? Key : `${Before}.${Key}`, [...Found, [Key, Before]]>
  : [...Found, [Text, Before]];

type Scanned<Text extends string> = Scan<
  // The end acts as a last dot.
  `${Text}.`,
  '',
  Text extends `.${string}` ? true : false,
  '',
  '',
  []
>;

/** `Key` is the key being read, `Seen` all the text read, and `Before` that up to the last key. */
type Scan<
  Text extends string,
  Key extends string,
  AfterSeparator,
  Seen extends string,
  Before extends string,
  Found extends Token[],
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends '.' | '[' | ']'
    ? Delimiter<Char, Rest> extends [
        infer Read extends string,
        infer Next extends string,
        ...infer Enclosed,
      ]
      ? [Key, AfterSeparator, Read] extends
          | ['', false, string]
          | ['', true, Exclude<Read, Separator>]
        ? Resume<Next, Read, Enclosed, Seen, Before, Found>
        : Resume<
            Next,
            Read,
            Enclosed,
            Seen,
            Read extends ']' ? `${Seen}]` : Seen,
            [...Found, [Key, Before]]
          >
      : never
    : Scan<Rest, `${Key}${Char}`, AfterSeparator, `${Seen}${Char}`, Before, Found>
  : Found;

type Separator = '.' | '[]';

/** Goes on after a delimiter, with the key that it enclosed, if any. */
type Resume<
  Text extends string,
  Read extends string,
  Enclosed,
  Seen extends string,
  Before extends string,
  Found extends Token[],
> = Enclosed extends [infer Key extends string]
  ? Scan<Text, '', false, `${Seen}${Read}`, `${Seen}${Read}`, [...Found, [Key, Before]]>
  : Scan<Text, '', Read extends Separator ? true : false, `${Seen}${Read}`, Before, Found>;

/** What the delimiter `Char` starts: `[text read, text left, enclosed key?]`. */
type Delimiter<Char extends string, Rest extends string> = Char extends '['
  ? Rest extends `]${infer Next}`
    ? ['[]', Next]
    : Enclosed<Rest> extends [infer Read extends string, infer Next, infer Key]
      ? [`[${Read}]`, Next, Key]
      : ['[', Rest]
  : [Char, Rest];

type Enclosed<Text extends string> = Text extends `"${infer Rest}`
  ? Quoted<Rest, '"', '', '"'>
  : Text extends `'${infer Rest}`
    ? Quoted<Rest, "'", '', "'">
    : Text extends `${infer Inside}]${infer Next}`
      ? IsDecimal<Inside> extends true
        ? [Inside, Next, Inside]
        : false
      : false;

type Quoted<
  Text extends string,
  Quote extends string,
  Key extends string,
  Read extends string,
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Quote
    ? Rest extends `]${infer Next}`
      ? [`${Read}${Quote}`, Next, Key]
      : false
    : Char extends '\\'
      ? Rest extends `${infer Escaped}${infer Next}`
        ? Escaped extends '\n' | '\r' | '\u2028' | '\u2029'
          ? false
          : Quoted<Next, Quote, `${Key}${Escaped}`, `${Read}\\${Escaped}`>
        : false
      : Quoted<Rest, Quote, `${Key}${Char}`, `${Read}${Char}`>
  : false;

export type IsDecimal<Text> = Text extends `${infer Whole}.${infer Fraction}`
  ? IsDigits<Whole extends `-${infer Unsigned}` ? Unsigned : Whole> &
      IsDigits<Fraction> extends never
    ? false
    : IsDigits<Fraction>
  : false;

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

export type IsDigits<Text> = Text extends `${Digit}${infer Rest}`
  ? Rest extends ''
    ? true
    : IsDigits<Rest>
  : false;

/** `Dotted<'a[0].b'>` is `'a.0.b'`. It is `false` where brackets hold more than a plain index. */
export type Dotted<Text> = Text extends `${infer Head}[${infer Position}]${infer Rest}`
  ? IsPlainIndex<Position> extends true
    ? Head extends '' | `${string}.` | `${string}]${string}`
      ? Head extends ''
        ? Continued<Position, Rest>
        : false
      : Continued<`${Head}.${Position}`, Rest>
    : false
  : Text extends WithBracket
    ? false
    : Text;

type Continued<Done extends string, Rest extends string> = Rest extends ''
  ? Done
  : Rest extends WithBracket
    ? Rest extends `${'.' | '['}${string}`
      ? Dotted<`${Done}${Rest}`>
      : false
    : Rest extends `.${string}`
      ? `${Done}${Rest}`
      : false;

export type WithBracket = `${string}${'[' | ']'}${string}`;

/** Digits, or the `${number}` of a template, which would else be scanned a character at a time. */
type IsPlainIndex<Text> = Text extends `${bigint}`
  ? true
  : [Text, `${number}`] extends [`${number}`, Text]
    ? true
    : false;

/** `Split<'a.0.b'>` is `['a', '0', 'b']`. */
export type Split<
  Text,
  Separator extends string = '.',
  Found extends string[] = [],
> = Text extends `${infer Head}${Separator}${infer Rest}`
  ? Split<Rest, Separator, [...Found, Head]>
  : [...Found, Text];

/** `Substitute<'a_b_c', '_', '-'>` is `'a-b-c'`. */
export type Substitute<
  Text,
  From extends string,
  To extends string,
  Done extends string = '',
> = Text extends `${infer Head}${From}${infer Rest}`
  ? Substitute<Rest, From, To, `${Done}${Head}${To}`>
  : `${Done}${Text & string}`;
