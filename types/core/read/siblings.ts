import type { IsDynamicKey, KeysOf } from '../path/keys';
import type { AllKeys, DeclaredKeys } from '../value/keys-in';
import type { Builtin } from '../value/kind';
import type { Quotable, Suggest } from './suggest';
import type { Entered, Mode, Walk } from './walk';

/** What to offer besides a valid path off the fast lane. */
export type Beside<T, P, How extends Mode> = P extends `${string}[`
  ? Suggest<T, P, How>
  : P extends readonly [...infer Above, infer Key extends string]
    ? string extends Key
      ? never
      : readonly [
          ...Above,
          NamedKeys<Exclude<Entered<Walk<T, Above, How>, How>, Builtin>> & `${Key}${string}`,
        ]
    : IsDynamicKey<P> extends false
      ? KeysOf<P> extends [...infer Above, infer Key extends string]
        ? Siblings<T, P, Entered<Walk<T, Above, How>, How>, Key, How>
        : never
      : never;

/** The longer keys that start with the last one, so that `max` still completes to `maxHold`. */
export type Siblings<T, P, Parent, Key extends string, How extends Mode = 'read'> = Longer<
  T,
  P,
  Parent,
  Suffix<NamedKeys<Parent> & `${Key}${string}`, Key>,
  How
>;

export type NamedKeys<T> = T extends unknown
  ? string extends AllKeys<T>
    ? DeclaredKeys<T>
    : keyof T
  : never;

type Suffix<Keys, Key extends string> = Keys extends `${Key}${infer Rest}`
  ? Exclude<Rest, ''>
  : never;

// Appending is far cheaper than `Suggest`, which is needed only to quote keys or leave out methods.
type Longer<T, P, Parent, Rest extends string, How extends Mode> = [Rest] extends [never]
  ? never
  : [Extract<Parent, Builtin> | Extract<Rest, Quotable> | Extract<P, `${string}]`>] extends [never]
    ? `${P & string}${Rest}`
    : Suggest<T, P, How>;

/** `P`, but if its last key is empty, a pattern that takes it. Editors offer only literals. */
export type Unoffered<P> = P extends ''
  ? Uppercase<string> & Lowercase<string>
  : P extends `${string}.`
    ? `${string}.`
    : P extends readonly [...infer Above, '']
      ? readonly [...Above, Unoffered<''>]
      : P;
