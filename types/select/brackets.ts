import type { IsHole } from '../keys';
import type { IsDecimal, IsDigits } from '../tokenize';
import type { Bare, Pattern } from './names';
import type { Filter, Indexes, KeyStep, Literal, Malformed } from './steps';

/** The step that a bracket stands for, from its `Words` and the text `Inside` it. */
export type BracketedStep<List, Inside> = Inside extends `!${infer Listed}`
  ? IndexesIn<Listed, Inside>
  : List extends [[infer First, '='], ...infer Values]
    ? FilterOf<Enclosed<First>, ValuesIn<Values>>
    : true extends IsCounted<(List & [unknown, unknown][])[number][0]>
      ? IndexesIn<Inside, Inside>
      : List extends [[infer Only, ']']]
        ? Enclosed<Only> extends Literal<infer Key>
          ? KeyStep<Key>
          : Pattern<Enclosed<Only>, never>
        : EnclosedPattern<List>;

type IndexesIn<Text, Whole> = Text extends `${infer Head}|${infer Rest}`
  ? IsRange<Head> extends true
    ? IndexesIn<Rest, Whole>
    : Malformed
  : IsRange<Text> extends true
    ? Indexes<Whole>
    : Malformed;

type IsRange<Text> = Text extends `${infer First}-${infer Last}`
  ? [First extends '' ? true : IsNumeral<First>, IsNumeral<Last>] extends [true, true]
    ? true
    : false
  : IsNumeral<Text>;

type IsNumeral<Text> =
  IsHole<Text> extends true ? (Text extends `${number}` ? true : false) : IsDigits<Text>;

/** Whether a word can only be an index: `-1`, `0-9`, or the unfinished `0-`. */
type IsCounted<Word> = Word extends `${infer First}-${infer Last}`
  ? Last extends ''
    ? IsNumeral<First>
    : IsRange<`${First}-${Last}`>
  : false;

type EnclosedPattern<List, Included = never> = List extends [
  [infer Word, infer After],
  ...infer Rest,
]
  ? After extends '|'
    ? EnclosedPattern<Rest, Included | Enclosed<Word>>
    : After extends '='
      ? Malformed
      : Pattern<Included | Enclosed<Word>, ExcludedIn<Rest>>
  : Malformed;

type ExcludedIn<List> = (List & unknown[])[number] extends infer Each
  ? Each extends [infer Word, '|' | ']']
    ? Enclosed<Word>
    : Malformed
  : never;

type Enclosed<Word> = Word extends string
  ? IsDecimal<Word> extends true
    ? Literal<Word>
    : Bare<Word, '.' | '['>
  : Word;

type ValuesIn<List> = (List & unknown[])[number] extends infer Each
  ? Each extends [infer Word, '|' | ']']
    ? Word extends string
      ? Bare<Word, '*' | '['>
      : Word
    : Malformed
  : never;

type FilterOf<Field, Values> = [Field, Values] extends [Literal<infer Key>, Literal<unknown>]
  ? Filter<Key, (Values & Literal<unknown>)['text']>
  : Malformed;
