import type { AsNow, Surely } from '../../compiler/now';
import type { IsDynamicKey } from '../path/keys';
import type { WithBracket } from '../path/tokenize';
import type { AllKeys } from '../value/keys-in';
import type { Missing, QuickStep, StepInto } from './step';
import type { DeepKeys, IsPath, Quick, Route, Walk } from './walk';

// A stored path, such as a `Path<Invoice>`, is a union of thousands of texts. To check each as if it
// had been typed into the call would cost several times as much as the list did: `Quick` starts from
// the root for each, sends every `[${number}]` to the general walk, and looks for keys to offer.
//
// So a union is walked in a way that lets its members share their work. For
// `'buyer.address.city' | 'seller.address.city'`, where both keys hold a `Party`:
//
// 1. `Places` cuts `buyer` off the first text, and `PlaceOf` finds a `Party` there.
// 2. It goes on with `Places<Party, 'address.city'>`, down to the `EndPlace` of `city` in an `Address`.
// 3. The second text comes to that same question after one step, and the compiler has it cached.

/** `Quick`, or `QuickMany` for a union of texts. */
export type FastLane<T, P> = IsTextUnion<P> extends false ? Quick<T, P> : QuickMany<T, P>;

export type IsTextUnion<P, Whole = P> = P extends string
  ? NoInfer<Whole> extends P
    ? false
    : true
  : false;

/** Where a union of texts ends, or `false` if one of them is wrong or meets a type parameter. */
type QuickMany<T, P> = [P] extends [string]
  ? Surely<AreFound<AllPlaces<T, P>>, AsNow<P['length']>> extends true
    ? EndOfMany<AllPlaces<T, P>>
    : false
  : false;

/** What `End` is for one path. A stored path is not being typed, so it needs no keys to offer. */
interface EndOfMany<in out Found extends PlaceOrLost> {
  isEnd: true;
  alone: true;
  places: Found;
  key: Found['key'];
  value: Found['value'];
}

/** The property that a path ends at, with what `get` gives there. */
interface EndPlace<out Parent, out Key, out Value> {
  parent: Parent;
  key: Key;
  value: Value;
  lost: never;
}

/** The end of a path that is wrong, or that `Places` cannot read. */
interface Lost {
  key: never;
  value: undefined;
  lost: Lost;
}

interface PlaceOrLost {
  key: unknown;
  value: unknown;
  lost: unknown;
}

type AreFound<Found extends PlaceOrLost> = Found['lost'] extends never ? true : false;

/** Quoted keys and root keys with dots are rare, so the members are sorted only if there are any. */
type AllPlaces<T, P> = [DeepKeys<T> | Places<T, P>['lost']] extends [never]
  ? Places<T, P>
  : EachPlace<T, P>;

type EachPlace<T, P> =
  P extends DeepKeys<T>
    ? WalkedPlace<T, P>
    : AreFound<Places<T, P>> extends true
      ? Places<T, P>
      : WalkedPlace<T, P>;

type WalkedPlace<T, P> = IsPath<T, P> extends true ? LastPlace<T, Route<T, P>> : Lost;

type LastPlace<T, Keys> = Keys extends [...infer Above, infer Key]
  ? EndPlace<Walk<T, Above>, Key, StepInto<Walk<T, Above>, Key>>
  : Lost;

// The rest of the walk is cached since it is a member of a union, and not a whole branch.
type Places<T, Text> = Text extends `${infer Part}.${infer Rest}`
  ? Places<PlaceOf<T, Part>['value'], Rest> | PlaceOf<T, Part>['lost']
  : PlaceOf<T, Text & string>;

/** The place of the text between two dots: a name, and any indexes after it. */
type PlaceOf<T, Part extends string> = Part extends WithBracket | ''
  ? Part extends `${infer Name}[${infer Rest}`
    ? Name extends WithBracket
      ? Lost
      : PlaceOfIndexes<Name extends '' ? EndPlace<never, never, T> : PlaceOfKey<T, Name>, Rest>
    : Lost
  : PlaceOfKey<T, Part>;

/** `Text` is what follows a `[`. Below `any` or a hub, a list has any text there. */
type PlaceOfIndexes<Above extends PlaceOrLost, Text> = Above extends Lost
  ? Lost
  : Text extends `${infer Position extends `${number}`}]${infer Rest}`
    ? Rest extends ''
      ? PlaceOfKey<Above['value'], Position>
      : Rest extends `[${infer Next}`
        ? PlaceOfIndexes<PlaceOfKey<Above['value'], Position>, Next>
        : Lost
    : string extends Text
      ? PlaceOfKey<Above['value'], string>
      : Lost;

type PlaceOfKey<T, Key extends string> =
  IsDynamicKey<Key> extends true
    ? EndPlace<T, Key, StepInto<T, Key>>
    : Key extends AllKeys<T>
      ? EndPlace<T, Key, QuickStep<T, Key>>
      : Missing<T, Key> extends never
        ? EndPlace<T, Key, QuickStep<T, Key>>
        : Lost;
