import type { Voided } from '../../compiler/any';
import type { IsDynamicKey, KeyText, Respelled } from '../path/keys';
import type { Substitute } from '../path/tokenize';
import type { KeyIn } from '../read/step';
import type { AnyFunction, Builtin } from '../value/kind';
import type { OwnKey } from '../value/property';
import type { Indexes, KeyName, KeyStep, Literal, Names } from './steps';

/**
 * The keys of one object type that a step may match. `string` and `number` stand for an index
 * signature.
 */
export type MatchedKeys<T, Step> = KeysMatching<Voided<T>, Step>;

type KeysMatching<T, Step> =
  Step extends KeyStep<infer Key>
    ? NamedKey<T, Key>
    : Step extends Names<infer Included, infer Excluded>
      ? [Included, Excluded] extends [KeyName<'*', true>, never]
        ? // A lone `*` needs no look at each key.
          Exclude<OwnKeys<T>, symbol>
        : WithoutKeys<KeysCalled<T, Included>, Spelling<SureName<Excluded>>>
      : T extends readonly unknown[]
        ? Step extends Indexes<infer Text>
          ? IndexesIn<T, Text>
          : ElementKeys<T>
        : never;

/** The declared keys among `MatchedKeys`, where an index signature would swallow them. */
export type DeclaredMatches<T, Step> = T extends readonly unknown[]
  ? MatchedKeys<T, Step>
  : [Extract<string | number, keyof T>] extends [never]
    ? MatchedKeys<T, Step>
    : MatchedKeys<{ [Key in keyof T as IsDynamicKey<Key> extends true ? never : Key]: 0 }, Step>;

/** The keys that a walk can list: no `length`, and no members of strings, dates or maps. */
export type OwnKeys<T> = T extends readonly unknown[]
  ? Exclude<keyof T, keyof unknown[]> | ElementKeys<T>
  : // With `T extends Builtin`, completions would try the branch on every built-in type.
    [T, 0] extends [Exclude<Builtin, AnyFunction>, 0]
    ? T extends ArrayBufferView
      ? keyof T & number
      : never
    : keyof T;

type ElementKeys<T extends readonly unknown[]> = number extends T['length']
  ? number
  : keyof T & `${number}`;

type NamedKey<T, Key> = Key extends unknown
  ? IsDynamicKey<Key> extends true
    ? [KeyIn<T, Key>] extends [never]
      ? Alike<OwnKeys<T>, KeyText<Key>>
      : Listable<T, KeyIn<T, Key>>
    : Listable<T, OwnKey<T, KeyIn<T, Key>>>
  : never;

type Listable<T, Key> = Key extends OwnKeys<T> ? Key : Respelled<Key> & OwnKeys<T>;

type KeysCalled<T, Called> =
  Called extends Literal<infer Key> ? NamedKey<T, Key> : Alike<OwnKeys<T>, Spelling<Called>>;

/** The keys that fit a template. An index signature may always hold one that does. */
type Alike<Keys, Template> = Keys extends symbol
  ? never
  : IsDynamicKey<Keys> extends true
    ? Keys
    : KeyText<Keys> extends Template
      ? Keys
      : never;

type WithoutKeys<Keys, Template> = Keys extends unknown
  ? KeyText<Keys> extends Template
    ? never
    : Keys
  : never;

/** A name with a dynamic part may turn out to be any key, so it rules out none. */
type SureName<Called> =
  Called extends KeyName<infer Text, boolean>
    ? IsDynamicKey<Text> extends true
      ? never
      : Called
    : never;

/** The keys that a name takes: `user*` gives `` `user${string}` ``. */
type Spelling<Called> =
  Called extends KeyName<infer Text, infer IsGlob>
    ? IsGlob extends true
      ? Substitute<Text, '*', string>
      : Text
    : never;

/** In a tuple, `[-1]` and `[!0]` are followed exactly. Any other choice may be any element. */
type IndexesIn<T extends readonly unknown[], Text> = Text extends `!${infer Index extends number}`
  ? number extends Index
    ? ElementKeys<T>
    : Exclude<ElementKeys<T>, `${Index}`>
  : [Text, T] extends ['-1', readonly [...infer Before, unknown]]
    ? number extends Before['length']
      ? number
      : `${Before['length']}`
    : ElementKeys<T>;
