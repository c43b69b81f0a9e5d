import type { Phase, Settled } from './compiler/phase';
import type { KnownPath } from './stand-in';
import type { Dotted, Split, Tokenize } from './tokenize';

/** Any path: a string, a number, a symbol, or an array of keys. */
export type PathInput = PropertyKey | readonly PropertyKey[];

/** Whether a key stands for many keys, as `string` and `` `row${number}` `` do. */
export type IsHole<Key> = {} extends Record<Key & PropertyKey, 0> ? true : false;

/** Whether a path stands for many, as `string`, `string[]` and a template with a hole do. */
export type IsDynamic<P> = P extends PropertyKey ? IsHole<P> : never[] extends P ? true : false;

/** Whether a path is text or a list of which nothing is known. A template has keys to check. */
export type IsRunTime<P> = P extends DeepText ? false : IsDynamic<P>;

/** A string that is parsed. Any other is one key. */
export type DeepText = `${string}.${string}` | `${string}[${string}]${string}`;

/** The keys that a path names, as a tuple. A dynamic path gives an array of unknown length. */
export type KeysOf<P> = P extends string
  ? P extends DeepText
    ? KeysOfText<P>
    : string extends P
      ? string[]
      : [P]
  : P extends readonly unknown[]
    ? P
    : [P];

// Splitting at dots costs the compiler far less than scanning each character.
type KeysOfText<P extends string> = Dotted<P> extends false ? Tokenize<P> : Split<Dotted<P>>;

/**
 * The keys that `toPath` gives for a path.
 *
 * @example
 * type Keys = ParsePath<'a[0]["b.c"]'>; // ['a', '0', 'b.c']
 */
export type ParsePath<P> =
  Phase<P> extends infer When ? ParsePhases<P, 'now'>[Settled<When>] : never;

interface ParsePhases<in out P, in out Now> {
  known: 0 extends 1 & P ? string[] : ParseEach<P>;
  open: ParseEach<KnownPath<P, Now>>;
}

type ParseEach<P> = P extends string
  ? string extends P
    ? string[]
    : P extends DeepText
      ? KeysOfText<P>
      : Tokenize<P>
  : P extends readonly unknown[]
    ? { -readonly [Index in keyof P]: NumberText<P[Index]> }
    : P extends number
      ? ParseEach<number extends P ? string : `${P}`>
      : P extends null | undefined
        ? string[]
        : [P];

type NumberText<Key> = Key extends number ? `${Key}` : Key;

/** A key as JavaScript stores it: a number or a member of an enum becomes its text. */
export type KeyText<Key> = Key extends string
  ? IsHole<Key> extends true
    ? Key
    : `${Key}`
  : NumberText<Key>;

/** The other spelling of a numeric key: `0` for `'0'`, and `'0'` for `0`. */
export type Respelled<Key> = Key extends number
  ? `${Key}`
  : Key extends `${infer Value extends number}`
    ? // Text such as `'01'` reads as a number but is another key than `1`.
      `${Value}` extends Key
      ? Value
      : never
    : never;
