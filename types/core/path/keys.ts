import type { Dotted, Split, Tokenize } from './tokenize';

/** Any path: a string, a number, a symbol, or an array of keys. */
export type PathInput = PropertyKey | readonly PropertyKey[];

/** Whether a key stands for many keys, as `string` and `` `row${number}` `` do. */
export type IsDynamicKey<Key> = {} extends { [Same in Key & PropertyKey]: 0 } ? true : false;

/** Whether a path stands for many, as `string`, `string[]` and a template do. */
export type IsDynamic<P> = P extends PropertyKey
  ? IsDynamicKey<P>
  : never[] extends P
    ? true
    : false;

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
export type KeysOfText<P extends string> = Dotted<P> extends false ? Tokenize<P> : Split<Dotted<P>>;

export type NumberText<Key> = Key extends number ? `${Key}` : Key;

/** A key as JavaScript stores it: a number or a member of an enum becomes its text. */
export type KeyText<Key> = Key extends string
  ? IsDynamicKey<Key> extends true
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
