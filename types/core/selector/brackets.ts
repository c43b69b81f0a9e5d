import type { IsDynamicKey } from '../path/keys';
import type { IsDecimal, IsDigits } from '../path/tokenize';
import type { Bare, NamePattern } from './names';
import type { Filter, Indexes, KeyStep, Literal, Malformed } from './steps';

/** The step that a bracket stands for, from its `Words` and the text `Inside` it. */
export type BracketedStep<List, Inside> = Inside extends `!${infer Listed}`
  ? IndexStep<Listed, Inside>
  : List extends [[infer First, '='], ...infer Values]
    ? FilterOf<EnclosedStep<First>, ValuesIn<Values>>
    : true extends IsCounted<(List & [unknown, unknown][])[number][0]>
      ? IndexStep<Inside, Inside>
      : List extends [[infer Only, ']']]
        ? EnclosedStep<Only> extends Literal<infer Key>
          ? KeyStep<Key>
          : NamePattern<EnclosedStep<Only>, never>
        : EnclosedPattern<List>;

type IndexStep<Text, Whole> = Text extends `${infer Head}|${infer Rest}`
  ? IsRange<Head> extends true
    ? IndexStep<Rest, Whole>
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
  IsDynamicKey<Text> extends true ? (Text extends `${number}` ? true : false) : IsDigits<Text>;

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
    ? EnclosedPattern<Rest, Included | EnclosedStep<Word>>
    : After extends '='
      ? Malformed
      : NamePattern<Included | EnclosedStep<Word>, ExcludedIn<Rest>>
  : Malformed;

type ExcludedIn<List> = (List & unknown[])[number] extends infer Each
  ? Each extends [infer Word, '|' | ']']
    ? EnclosedStep<Word>
    : Malformed
  : never;

type EnclosedStep<Word> = Word extends string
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
