import type { OneOf, OrElse, Unnamed } from '../../compiler/union';
import type { IsDynamicKey } from '../path/keys';
import type { Near } from '../path/near';
import type { Append, Cause, Likely } from '../read/suggest';
import type { DeclaredKeys } from '../value/keys-in';
import type { Nullish } from '../value/kind';
import type { Children } from './children';
import type { OwnKeys } from './matched-keys';
import type { Part } from './parse';
import type { Filter, Indexes, KeyStep, Literal, Names } from './steps';

/**
 * The selectors that exist in the place of one part, spelled as the selector is so far.
 * For `{ x: 1; y: 2 }` and the last part of `'a[*].z'`, it gives `'a[*].x' | 'a[*].y'`.
 */
export type OfferParts<Parent, At extends Part> = OfferAt<Parent, At[0], At[1], At[2]>;

type OfferAt<Parent, Step, Before extends string, Text> =
  Step extends Filter<infer Field, unknown>
    ? OrElse<
        Filters<Element<Parent>, Before, Field>,
        OrElse<Fields<Element<Parent>, Before>, OffersBelow<Parent, Before>>
      >
    : Text extends `[${infer Field}=${string}`
      ? Filters<Element<Parent>, Before, Field>
      : Text extends `[${string}`
        ? OffersBelow<Parent, Before> | (Text extends '[' ? never : Fields<Element<Parent>, Before>)
        : Lead<Parent, Text> extends infer Typed extends `${string}${'|' | '!'}`
          ? `${Before}${Before extends '' ? '' : '.'}${Typed}${Exclude<KeysByName<Parent>, Special>}`
          : OrElse<OffersBelow<Parent, Before>, Exclude<Before, ''>>;

type Element<Parent> = Children<Parent, Indexes<'*'>>;

type OffersBelow<Parent, Before extends string> = Parent extends readonly unknown[]
  ? `${Before}[*]` | Append<Before, number extends Parent['length'] ? 0 : TupleIndex<keyof Parent>>
  : AppendKey<Before, Unnamed<KeysByName<Parent>>> | Wildcard<Before, OwnKeys<Parent>>;

/** `*` stands for the keys of a dictionary. */
type Wildcard<Before extends string, Key> = Key extends unknown
  ? IsDynamicKey<Key> extends true
    ? Append<Before, '*'>
    : never
  : never;

type TupleIndex<Key> = Key extends `${infer Index extends number}` ? Index : never;

type KeysByName<T> = T extends readonly unknown[]
  ? never
  : [OwnKeys<T>] extends [never]
    ? never
    : T extends object
      ? `${Exclude<DeclaredKeys<T>, symbol>}`
      : never;

type Special = '' | `${string}${'.' | '[' | ']' | '*' | '|' | '!' | '='}${string}`;

/** `Append` quotes what a path must. A selector has two more signs. */
type AppendKey<Before extends string, Key> = Key extends `${string}${'*' | '|'}${string}`
  ? Key extends `${string}${'.' | '[' | ']'}${string}`
    ? Append<Before, Key>
    : `${Before}["${Key}"]`
  : Append<Before, Key>;

/** The names of a choice before its last one, as far as they are right: `name|` for `name|emial`. */
type Lead<Parent, Text, Done extends string = ''> = Text extends `${infer Head}!${infer Rest}`
  ? Head extends `${string}*${string}`
    ? Lead<Parent, Rest, `${Done}${Head}!`>
    : Done
  : Text extends `${infer Head}|${infer Rest}`
    ? [
        Children<Parent, Names<Literal<Head>, never>>,
        Head extends `${string}*${string}` ? 1 : 0,
      ] extends [never, 0]
      ? Done
      : Lead<Parent, Rest, `${Done}${Head}|`>
    : Done;

/** The start of a filter for each key that can be compared. */
type Fields<
  Item,
  Before extends string,
  Field = Exclude<KeysByName<Item>, Special>,
> = Field extends string
  ? [Extract<Children<Item, KeyStep<Field>>, string | number | boolean>] extends [never]
    ? never
    : `${Before}[${Field}=`
  : never;

/** A filter for each literal value of a field. */
type Filters<
  Item,
  Before extends string,
  Field,
  Value = Children<Item, KeyStep<Field>>,
> = Value extends string | number | boolean
  ? IsDynamicKey<`${Value}`> extends true
    ? never
    : `${Before}[${Field & string}=${Value extends Special ? `"${Value}"` : Value}]`
  : never;

/** `OfferParts` without the starts of filters, which are for an editor to complete. */
export type OfferWhole<Parent, At extends Part> = OrElse<
  Exclude<OfferParts<Parent, At>, `${string}=`>,
  OffersBelow<Parent, At[1]>
>;

/**
 * The selector `P` with each near word in the place of the wrong one in its part `At`, or `never`.
 * `Idle` are the names of that part which match nothing.
 */
export type Reworded<P extends string, Parent, At extends Part, Idle> =
  WrongWord<Parent, At[0], Idle> extends [infer Typed extends string, infer Words]
    ? [Near<Words, Typed>] extends [never]
      ? never
      : WithWord<P, At[1], Typed, Likely<Words, Typed>>
    : never;

/** Says why the part `At` matches nothing. */
export type PartCause<Parent, At extends Part, Idle> =
  WrongWord<Parent, At[0], Idle> extends [infer Typed extends string, unknown]
    ? Cause<Parent, never, Typed>
    : [Parent] extends [Nullish | PromiseLike<unknown> | ReadonlyMap<unknown, unknown>]
      ? Cause<Parent, never, '*'>
      : never;

/** The word of a step that is wrong, and those that could stand in its place. */
type WrongWord<Parent, Step, Idle> =
  Step extends KeyStep<infer Key>
    ? [Key, PlainKeys<Parent>]
    : Step extends Filter<infer Field, unknown>
      ? [Children<Element<Parent>, KeyStep<Field>>] extends [never]
        ? [Field, PlainKeys<Element<Parent>>]
        : [
            [Idle] extends [never] ? '' : OneOf<Idle>,
            LiteralTexts<Children<Element<Parent>, KeyStep<Field>>>,
          ]
      : [Extract<Idle, Literal<unknown>>] extends [never]
        ? false
        : [OneOf<Idle extends Literal<infer Text> ? Text : never>, PlainKeys<Parent>];

type PlainKeys<T> = Exclude<KeysByName<T>, Special>;

type LiteralTexts<Value> = Value extends string | number | boolean
  ? IsDynamicKey<`${Value}`> extends true
    ? never
    : Exclude<`${Value}`, Special>
  : never;

/** `P` with `Word` in the place of the first `Typed` after `Before`. */
type WithWord<
  P,
  Before extends string,
  Typed extends string,
  Word,
> = P extends `${Before}${infer Tail}`
  ? Tail extends `${infer Head}${Typed}${infer Rest}`
    ? `${Before}${Head}${Word & string}${Rest}`
    : never
  : never;
