import type { Flat } from '../paths';
import type { IsOpaque, Nullish } from '../step';

/** An array or any other iterable. `null` and `undefined` are empty. */
export type List<Element = unknown> = Iterable<Element> | null | undefined;

/** A list, or an object whose values are the elements. */
export type Collection = List | object;

/** An object whose entries are its properties, unlike those of a `Map` or a `Set`. */
export type Dictionary = (object & { readonly [Symbol.toStringTag]?: never }) | null | undefined;

/** The elements of a list, or the values of an object. */
export type ElementOf<Items> = unknown extends Items
  ? Items
  : Items extends readonly (infer Element)[]
    ? Element
    : Items extends Iterable<infer Element>
      ? Element
      : ValueOf<Items>;

/** The values of an object. A key that is absent is not visited, so it adds no `undefined`. */
export type ValueOf<Items> = unknown extends Items
  ? Items
  : Items extends Nullish
    ? never
    : Items extends readonly (infer Element)[]
      ? Element
      : IsOpaque<Items> extends true
        ? unknown
        : Required<Items>[Exclude<keyof Items, symbol>];

/** The keys of an object as `Object.keys` spells them. */
export type NameOf<Items> = unknown extends Items
  ? string
  : Items extends Nullish
    ? never
    : Items extends readonly unknown[]
      ? `${number}`
      : IsOpaque<Items> extends true
        ? string
        : `${Exclude<keyof Items, symbol>}`;

/** What a callback gets after an element: its index or key, and the collection. */
export type Place<Items> = [
  key: unknown extends Items ? number | string : KeyOf<Items>,
  collection: NonNullable<Items>,
];

type KeyOf<Items> =
  Items extends Iterable<unknown>
    ? number
    : object extends Required<Items>
      ? keyof Items extends never
        ? number | string
        : NameOf<Items>
      : NameOf<Items>;

/** What a callback gets after the value of a property. */
export type NamedPlace<Items> = [key: NameOf<Items>, object: NonNullable<Items>];

/** What `mapValues` returns. It visits no symbols. */
export type WithValues<Items, Value> = unknown extends Items
  ? Record<string, Value>
  : Items extends Nullish
    ? {}
    : Items extends readonly unknown[]
      ? Record<number, Value>
      : IsOpaque<Items> extends true
        ? Record<string, Value>
        : Flat<{ -readonly [Key in keyof Items as Exclude<Key, symbol>]: Value }>;
