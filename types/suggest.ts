import type { IsHole } from './keys';
import type { AnyFunction, DeclaredKeys, Missing } from './step';
import type { Tokens } from './tokenize';
import type { Mode, Next } from './walk';

/** The types whose methods can be read but are not suggested. */
export type Builtin =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | readonly unknown[]
  | AnyFunction
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | WeakMap<never, unknown>
  | WeakSet<never>
  | Promise<unknown>
  | ArrayBufferView;

/**
 * The paths that exist where `P` goes wrong, or else beside its last key, spelled as `P` is so far.
 * For `{ a: { x: 1; y: 2 }[] }`, `'a[3].z'` gives `'a[3].x' | 'a[3].y'`.
 */
export type Suggest<T, P, How extends Mode = 'read'> = P extends string
  ? // An open bracket asks for the level below, so give it a key to go wrong at.
    SuggestText<T, Tokens<P extends `${string}[` ? `${P} ` : P>, How>
  : P extends readonly unknown[]
    ? SuggestKeys<T, P, How>
    : Suggested<T>;

type SuggestText<T, List, How extends Mode> = List extends [
  [infer Key, infer Before extends string],
  ...infer Rest,
]
  ? [Missing<T, Key>, Rest] extends [never, [unknown, ...unknown[]]]
    ? SuggestText<Next<T, Key, How>, Rest, How>
    : Offer<T, Before, Key>
  : Offer<T, '', never>;

/** Below a value with no keys to offer, the path of that value is the nearest one. */
type Offer<T, Before extends string, Typed> = [Suggested<T>] extends [never]
  ? Exclude<Before, ''>
  : Append<Before, Suggested<T>> | (Typed extends '' ? DottedIndex<Before, Suggested<T>> : never);

type DottedIndex<Before extends string, Key> = Key extends number ? `${Before}.${Key}` : never;

type SuggestKeys<T, Keys, How extends Mode, Done extends unknown[] = []> = Keys extends readonly [
  infer Key,
  ...infer Rest,
]
  ? [Missing<T, Key>] extends [never]
    ? SuggestKeys<Next<T, Key, How>, Rest, How, [...Done, Key]>
    : readonly [...Done, Suggested<T>, ...Rest]
  : never;

/** The keys worth offering. Indexes are numbers, and `0` stands for them all where there is no end. */
export type Suggested<T> = T extends unknown
  ? // With `T extends Builtin`, the compiler would try the branch on every key of every built-in
    // type, and take a second over each completion.
    [T, 0] extends [Builtin, 0]
    ? DataKeys<T, keyof T>
    : T extends object
      ?
          | Named<DeclaredKeys<T>>
          | (string extends keyof T ? never : number extends keyof T ? 0 : never)
      : never
  : never;

type Named<Key> = Key extends string | number ? `${Key}` : never;

type DataKeys<T, Key extends keyof T> = Key extends symbol
  ? never
  : IsHole<Key> extends true
    ? T extends string | readonly []
      ? never
      : 0
    : Key extends `${infer Index extends number}`
      ? Index
      : T[Key] extends AnyFunction
        ? never
        : Key;

/** The text of the path `Before` and one more key, quoted if it must be. */
export type Append<Before extends string, Key> = Key extends number
  ? `${Before}[${Key}]`
  : Key extends '' | `${string}${'.' | '[' | ']'}${string}`
    ? `${Before}["${Escape<Escape<Key, '\\'>, '"'>}"]`
    : Before extends ''
      ? Key
      : `${Before}.${Key & string}`;

type Escape<
  Text extends string,
  Char extends string,
  Done extends string = '',
> = Text extends `${infer Head}${Char}${infer Rest}`
  ? Escape<Rest, Char, `${Done}${Head}\\${Char}`>
  : `${Done}${Text}`;
