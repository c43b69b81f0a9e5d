import type { Unconstrained } from '../../compiler/constraint';
import type { Unnamed } from '../../compiler/union';
import type { IsDynamicKey } from '../path/keys';
import type { Continuing, IsLong, IsSlip, Near } from '../path/near';
import type { Tokens } from '../path/tokenize';
import type { AllKeys, DeclaredKeys, HasIndexes } from '../value/keys-in';
import type { AnyFunction, Builtin, Nullish, Primitive } from '../value/kind';
import type { Missing } from './step';
import type { Mode, Next } from './walk';

/**
 * The paths that exist where `P` goes wrong, or else beside its last key, spelled as `P` is so far.
 * For `{ a: { x: 1; y: 2 }[] }`, `'a[3].z'` gives `'a[3].x' | 'a[3].y'`.
 */
export type Suggest<T, P, How extends Mode = 'read'> = P extends string
  ? Fault<T, P, How> extends Slip<infer Parent, infer Key, infer Before, string>
    ? Offer<Suggested<Parent>, Before, Key>
    : never
  : Correction<T, P, How>;

/**
 * For a wrong path, the whole paths that it probably meant. With none near, it gives all that exist
 * at the wrong key, and the cause.
 */
export type Correction<T, P, How extends Mode = 'read'> = P extends string
  ? Fault<T, P, How> extends Slip<infer Parent, infer Key, infer Before, infer After>
    ?
        | `${Offer<Likely<Suggested<Parent>, Key>, Before, Key>}${[Suggested<Parent>] extends [never] ? '' : After}`
        | `${Append<Before, NearMethod<Parent, Key>>}${After}`
        | Cause<Parent, Suggested<Parent>, Key>
    : never
  : P extends readonly unknown[]
    ? CorrectKeys<T, P, How>
    : Suggested<T>;

/** The paths that a wrong one probably meant, or `never`. */
export type Meant<T, P> = P extends string
  ? Fault<T, P, 'read'> extends Slip<infer Parent, infer Key, infer Before, infer After>
    ? `${Append<Before, Near<Suggested<Parent>, Key>>}${After}`
    : never
  : never;

/** The near keys, or else all. */
export type Likely<Keys, Typed extends string> = [Near<Keys, Typed>] extends [never]
  ? Keys
  : Near<Keys, Typed> | Continuing<Keys, Typed>;

/** The methods of built-in types are not suggested, unless one was plainly meant. */
type NearMethod<Parent, Typed extends string> =
  IsLong<Typed> extends true
    ? Near<Suggested<Parent>, Typed> extends never
      ? Near<AllKeys<Extract<Parent, Builtin>>, Typed>
      : never
    : never;

/** Says why `Parent` has no key `Typed`, unless it is a slip for one of `Keys`. */
export type Cause<Parent, Keys, Typed extends string> = Typed extends '' | ' '
  ? never
  : [Parent] extends [Nullish]
    ? Because<`the value before '${Typed}' is always null or undefined`>
    : [Extract<Parent, PromiseLike<unknown>>] extends [never]
      ? [Extract<Parent, ReadonlyMap<unknown, unknown>>] extends [never]
        ? [Parent] extends [Unconstrained]
          ? Because<`a type parameter needs a constraint to have the key '${Typed}'`>
          : IsSlip<Near<Keys, Typed> | NearMethod<Parent, Typed>, Typed> extends true
            ? never
            : Because<`there is no key '${Typed}'`>
        : Because<'the keys of a Map are not properties: use its get and set methods'>
      : Because<'this is a Promise: await it first'>;

/** A template, which an editor does not offer as a path. An object would hide those that it should. */
type Because<Reason extends string> = `(${Reason})${string}`;

/** The wrong key of a path or else its last, with the value and the text before it, and the text after. */
interface Slip<Parent, Key extends string, Before extends string, After extends string> {
  parent: Parent;
  key: Key;
  before: Before;
  after: After;
}

// An open bracket asks for the level below, so give it a key to go wrong at.
type Fault<T, P extends string, How extends Mode> = FirstSlip<
  T,
  Tokens<P extends `${string}[` ? `${P} ` : P>,
  P,
  How
>;

type FirstSlip<T, List, P, How extends Mode> = List extends [
  [infer Key extends string, infer Before extends string],
  ...infer Rest,
]
  ? Rest extends [[string, infer Through extends string], ...unknown[]]
    ? [Missing<T, Key>] extends [never]
      ? FirstSlip<Next<T, Key, How>, Rest, P, How>
      : Slip<T, Key, Before, P extends `${Through}${infer After}` ? After : ''>
    : Slip<T, Key, Before, ''>
  : Slip<T, '', '', ''>;

/** Below a value with no keys to offer, the path of that value is the nearest one. */
type Offer<Keys, Before extends string, Typed> = [Keys] extends [never]
  ? Exclude<Before, ''>
  : AppendAll<Before, Keys> | (Typed extends '' ? DottedIndex<Before, Keys> : never);

/** Plain keys are appended in one go, which spares the compiler a visit to each. */
type AppendAll<Before extends string, Keys> = Keys & (number | Quotable) extends never
  ? `${Before extends '' ? '' : `${Before}.`}${Keys & string}`
  : Append<Before, Keys>;

/** A key that a path can only hold in quotes. */
export type Quotable = '' | `${string}${'.' | '[' | ']'}${string}`;

type DottedIndex<Before extends string, Key> = Key extends number ? `${Before}.${Key}` : never;

type CorrectKeys<T, Keys, How extends Mode, Done extends unknown[] = []> = Keys extends readonly [
  infer Key,
  ...infer Rest,
]
  ? [Missing<T, Key>] extends [never]
    ? CorrectKeys<Next<T, Key, How>, Rest, How, [...Done, Key]>
    : readonly [...Done, CorrectKey<T, Suggested<T>, Missing<T, Key>>, ...Rest]
  : never;

/** The compiler itself names the nearest key in an array, so a few keys can all be shown. */
type CorrectKey<T, Keys, Typed> = Typed extends string
  ? (IsLong<Typed> extends true ? Likely<Keys, Typed> : Keys) | Cause<T, Keys, Typed>
  : Keys;

/** The keys worth offering. Indexes are numbers, and `0` stands for them all where there is no end. */
export type Suggested<T> = Unnamed<SuggestedKeys<T>>;

type SuggestedKeys<T> = T extends unknown
  ? // With `T extends Builtin`, the compiler would try the branch on every key of every built-in
    // type, and take a second over each completion.
    [T, 0] extends [Builtin, 0]
    ? T extends Primitive
      ? T extends string
        ? 'length'
        : never
      : DataKeys<T, keyof T>
    : T extends object
      ?
          | Named<DeclaredKeys<T>>
          | (string extends keyof T ? never : HasIndexes<T> extends true ? 0 : never)
      : never
  : never;

type Named<Key> = `${Key & (string | number)}`;

type DataKeys<T, Key extends keyof T> = Key extends symbol
  ? never
  : IsDynamicKey<Key> extends true
    ? T extends readonly []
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
  : Key extends Quotable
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
