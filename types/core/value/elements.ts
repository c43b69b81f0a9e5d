import type { EveryValue, IsAny } from '../../compiler/any';
import type { Constraint, Unconstrained } from '../../compiler/constraint';
import type { Flat } from '../../compiler/flat';
import type { Unpaired } from '../../compiler/inference';
import type { Fits, Index } from '../../compiler/now';
import type { Phase, Settled, TwoWay } from '../../compiler/phase';
import type { ByStructure } from '../../compiler/variance';
import type { KeyText } from '../path/keys';
import type { Enumerated, IsOpaque, Nullish } from './kind';

/** An array or any other iterable. `null` and `undefined` are empty. */
export type List<Element = unknown> = Iterable<Element> | null | undefined;

/** A list, or an object whose values are the elements. */
export type Collection = List | object;

/** An object whose entries are its properties, unlike those of a `Map` or a `Set`. */
export type Dictionary = (object & { readonly [Symbol.toStringTag]?: never }) | null | undefined;

/**
 * The elements of a list, or the values of an object.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type ElementOf<Items> = [Items, 0] extends [never, 'ElementOf']
  ? never
  : TwoWay<ElementPhases<Items, 'now'>, Phase<Items>>;

interface ElementPhases<in out Items, in out Now> {
  known: KnownElement<Items>;
  open: ByStructure<
    this,
    Fits<Items, readonly unknown[], Now> extends true
      ? Index<Items, number, Now>
      : Constraint<Items, Now> extends Unconstrained
        ? Items[keyof Items]
        : KnownElement<Constraint<Items, Now>>,
    Now
  >;
}

type KnownElement<Items> = EveryValue extends Items
  ? Items
  : Items extends readonly (infer Element)[]
    ? Element
    : Items extends Iterable<infer Element>
      ? Element
      : KnownValue<Items>;

/**
 * The values of an object. A key that is absent is not visited, so it adds no `undefined`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type ValueOf<Items> =
  Phase<Items> extends infer When ? ValueOfPhases<Items, 'now'>[Settled<When>] : never;

interface ValueOfPhases<in out Items, in out Now> {
  known: KnownValue<Items>;
  open: Constraint<Items, Now> extends Unconstrained
    ? Items[keyof Items]
    : KnownValue<Constraint<Items, Now>>;
}

type KnownValue<Items> = EveryValue extends Items
  ? Items
  : Items extends Nullish
    ? never
    : Items extends readonly (infer Element)[]
      ? Element
      : IsOpaque<Items> extends true
        ? unknown
        : Items extends Promise<unknown>
          ? // It has no values. As its own element, it has the error at an iteratee ask for an `await`.
            Items
          : Required<Items>[Exclude<keyof Items, symbol>];

/**
 * The keys of an object as `Object.keys` spells them.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type NameOf<Items> = Unpaired<Items> & NameOf.Pending<Items>;

export declare namespace NameOf {
  type Pending<Items> =
    Phase<Items> extends infer When ? NamePhases<Items, 'now'>[Settled<When>] : never;
}

interface NamePhases<in out Items, in out Now> {
  known: KnownName<Items>;
  open: Extract<Constraint<Items, Now>, Nullish | readonly unknown[]> extends never
    ? keyof Items & string
    : string;
}

type KnownName<Items> = EveryValue extends Items
  ? string
  : Items extends Nullish
    ? never
    : Items extends readonly unknown[]
      ? `${number}`
      : IsOpaque<Items> extends true
        ? string
        : KeyText<Exclude<keyof Items, symbol>>;

/** What a callback gets after an element: its index or key, and the collection. */
export type Place<Items> = [key: PositionOf<Items>, collection: NonNullable<Items>];

/**
 * The index or the key of an element.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type PositionOf<Items> = [Items, 0] extends [never, 'PositionOf']
  ? never
  : TwoWay<PositionPhases<Items, 'now'>, Phase<Items>>;

interface PositionPhases<in out Items, in out Now> {
  known: IsAny<Items> extends true
    ? Items
    : EveryValue extends Items
      ? number | string
      : KeyOf<Items>;
  open: Fits<Items, List, Now> extends true
    ? number
    : Constraint<Items, Now> extends Unconstrained
      ? NameOf<Items>
      : number | string;
}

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

/**
 * What `mapValues` returns. It visits no symbols.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type WithValues<Items, Value> = Unpaired<Items> & WithValues.Pending<Items, Value>;

export declare namespace WithValues {
  type Pending<Items, Value> =
    Phase<Items> extends infer When ? WithValuesPhases<Items, Value, 'now'>[Settled<When>] : never;
}

interface WithValuesPhases<in out Items, in out Value, in out Now> {
  known: Revalued<Items, Value>;
  open: Extract<Constraint<Items, Now>, Nullish | readonly unknown[]> extends never
    ? { -readonly [Key in keyof Items]: Value }
    : Revalued<Constraint<Items, Now>, Value>;
}

type Revalued<Items, Value> = EveryValue extends Items
  ? Record<string, Value>
  : Items extends Nullish
    ? {}
    : Items extends readonly unknown[]
      ? Record<number, Value>
      : IsOpaque<Items> extends true
        ? Record<string, Value>
        : Flat<{ -readonly [Key in keyof Enumerated<Items> as Exclude<Key, symbol>]: Value }>;
