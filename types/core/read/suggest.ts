import type { Voided } from '../../compiler/any';
import type { Unconstrained } from '../../compiler/constraint';
import type { OrElse, Unnamed } from '../../compiler/union';
import type { IsDynamicKey } from '../path/keys';
import type { Continuing, IsLong, IsSlip, Near } from '../path/near';
import type { KeysOfTokens, Substitute, Tokens } from '../path/tokenize';
import type { AllKeys, DeclaredKeys, HasIndexes } from '../value/keys-in';
import type { AnyFunction, Builtin, Nullish, Primitive } from '../value/kind';
import type { Missing } from './step';
import type { IsPath, Mode, Next, Reaches } from './walk';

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
 * at the wrong key, and the cause. Each of them is a right path.
 */
export type Correction<T, P, How extends Mode = 'read'> = P extends string
  ? Fault<T, P, How> extends Slip<infer Parent, infer Key, infer Before, infer After, infer Rest>
    ? Key | After extends ''
      ? // An unfinished path, such as `'owner.'`, has no key to mend.
        Offer<Suggested<Parent>, Before, Key>
      : LacksIndex<Parent, Key> extends true
        ?
            | Corrected<T, `${Append<`${Before}[0]`, Key>}${After}`, How>
            | Append<Before, Continuing<Suggested<Parent>, Key>>
        :
            | Replacements<T, Parent, Key, Before, After, KeysToOffer<Parent, Key, Rest, How>, How>
            | PathCause<Parent, Key>
    : never
  : P extends readonly unknown[]
    ? CorrectKeys<T, P, How>
    : Suggested<T>;

/** The keys to offer in the place of `Typed`: the near ones from which `Rest` goes on, or else any such. */
export type KeysToOffer<Parent, Typed extends string, Rest, How extends Mode> = OrElse<
  Leading<Parent, Likely<Suggested<Parent>, Typed> | NearMethod<Parent, Typed>, Rest, How>,
  IsSlip<Near<Suggested<Parent>, Typed>, Typed> extends true
    ? never
    : Leading<Parent, Suggested<Parent>, Rest, How>
>;

/** The path with each of `Keys` in the place of `Typed`. Without any, a later key is wrong too. */
type Replacements<
  T,
  Parent,
  Typed extends string,
  Before extends string,
  After extends string,
  Keys,
  How extends Mode,
> = [Keys] extends [never]
  ? IsSlip<Near<Suggested<Parent>, Typed>, Typed> extends true
    ? Corrected<T, `${Append<Before, Near<Suggested<Parent>, Typed>>}${After}`, How>
    : Offer<Suggested<Parent>, Before, Typed>
  : `${Offer<Keys, Before, Typed> & string}${After}`;

/** `P` if it is right, and else its corrections. So a path with several slips is mended whole. */
type Corrected<T, P, How extends Mode> = P extends unknown
  ? IsPath<T, P, How> extends true
    ? P
    : Correction<T, P, How>
  : never;

/** The members of `Key` from which the keys `Rest` go on. */
type Leading<Parent, Key, Rest, How extends Mode> = Rest extends readonly []
  ? Key
  : Key extends unknown
    ? true extends Reaches<Next<Parent, Key, How>, Rest, How>
      ? Key
      : never
    : never;

/** Whether `Parent` is an array, and `Typed` a key of its elements, as in `orders.total`. */
export type LacksIndex<Parent, Typed extends string> = Typed extends
  | ''
  | ' '
  | `${number}`
  | WithWildcard
  ? false
  : [ElementsIn<Parent>] extends [never]
    ? false
    : Typed extends Suggested<ElementsIn<Parent>>
      ? true
      : IsSlip<Near<Suggested<Parent>, Typed> | NearMethod<Parent, Typed>, Typed> extends true
        ? false
        : IsKeyOfElements<ElementsIn<Parent>, Typed>;

type ElementsIn<T> = T extends Nullish
  ? never
  : T extends readonly (infer Element)[]
    ? Element
    : never;

/** It looks only a few levels down, since an array may hold arrays of its own type. */
type IsKeyOfElements<Element, Typed extends string, Depth extends 0[] = []> = [Element] extends [
  never,
]
  ? false
  : [Missing<Element, Typed>] extends [never]
    ? true
    : IsSlip<Near<Suggested<Element>, Typed>, Typed> extends true
      ? true
      : Depth['length'] extends 3
        ? false
        : IsKeyOfElements<ElementsIn<Element>, Typed, [...Depth, 0]>;

type WithWildcard = `${string}*${string}`;

/** The paths that a wrong one probably meant, or `never`. */
export type Meant<T, P> = P extends `${string}.` | ''
  ? never
  : P extends string
    ? Fault<T, P, 'read'> extends Slip<infer Parent, infer Key, infer Before, infer After>
      ? `${LacksIndex<Parent, Key> extends true ? Append<`${Before}[0]`, Key> : Append<Before, Near<Suggested<Parent>, Key>>}${After}`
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

/** `Cause` for a plain path, which has no wildcards. */
export type PathCause<Parent, Typed extends string> = Typed extends WithWildcard
  ? Because<"a path has no wildcards: use select from 'keytrail/select'">
  : Cause<Parent, Suggested<Parent>, Typed>;

/** A template, which an editor does not offer as a path. An object would hide those that it should. */
type Because<Reason extends string> = `(${Reason})${string}`;

/** The wrong key of a path or else its last, with the value and the text before it, and the text after. */
interface Slip<
  Parent,
  Key extends string,
  Before extends string,
  After extends string,
  Rest = unknown,
> {
  parent: Parent;
  key: Key;
  before: Before;
  after: After;
  /** The keys in `After`. */
  rest: Rest;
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
      : Slip<T, Key, Before, P extends `${Through}${infer After}` ? After : '', KeysOfTokens<Rest>>
    : Slip<T, Key, Before, '', []>
  : Slip<T, '', '', '', []>;

/** Below a value with no keys to offer, the path of that value is the nearest one. */
type Offer<Keys, Before extends string, Typed> = [Keys] extends [never]
  ? Exclude<Before, ''>
  : Append<Before, Keys> | (Typed extends '' ? DottedIndex<Before, Keys> : never);

/** A key that a path can only hold in quotes. */
export type Quotable = '' | `${string}${'.' | '[' | ']'}${string}`;

type DottedIndex<Before extends string, Key> = Key extends number ? `${Before}.${Key}` : never;

/** `Correction` for an array of keys. */
type CorrectKeys<T, Keys, How extends Mode, Done extends unknown[] = []> = Keys extends readonly [
  infer Key,
  ...infer Rest,
]
  ? [Missing<T, Key>] extends [never]
    ? CorrectKeys<Next<T, Key, How>, Rest, How, [...Done, Key]>
    : true extends LacksIndex<T, Missing<T, Key> & string>
      ? readonly [
          ...Done,
          0 | Because<`this is an array: put an index before '${Key & string}'`>,
          ...Keys,
        ]
      : readonly [...Done, CorrectKey<T, Missing<T, Key>, Rest, How>, ...Rest]
  : never;

/** The compiler itself names the nearest key in an array, so a few keys can all be shown. */
type CorrectKey<T, Typed, Rest, How extends Mode> = Typed extends string
  ?
      | PreferLeading<
          T,
          IsLong<Typed> extends true ? Likely<Suggested<T>, Typed> : Suggested<T>,
          Rest,
          How
        >
      | PathCause<T, Typed>
  : PreferLeading<T, Suggested<T>, Rest, How>;

/** If no key leads on, a later key is wrong too, and has an error of its own. */
type PreferLeading<T, Key, Rest, How extends Mode> = OrElse<Leading<T, Key, Rest, How>, Key>;

/** The keys worth offering. Indexes are numbers, and `0` stands for them all where there is no end. */
export type Suggested<T> = Unnamed<SuggestedKeys<Voided<T>>>;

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
    ? `${Before}["${Substitute<Substitute<Key, '\\', '\\\\'>, '"', '\\"'>}"]`
    : Before extends ''
      ? Key
      : `${Before}.${Key & string}`;
