import type { EveryValue } from '../compiler/any';
import type { Flat } from '../compiler/flat';
import type { Unpaired } from '../compiler/inference';
import type { Both, Phase, Settled } from '../compiler/phase';
import type { IsDynamicKey } from '../core/path/keys';
import type { NameOf, ValueOf } from '../core/value/elements';
import type { IsOpaque, Nullish } from '../core/value/kind';
import type { Dropped, Kept } from './filter';

/**
 * The values that `pickBy` and `omitBy` visit. Unlike the other functions, they visit symbols.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type PropertyOf<Items> =
  Phase<Items> extends infer When ? PropertyPhases<Items>[Settled<When>] : never;

interface PropertyPhases<in out Items> {
  known: ValueOf<Items> | AtSymbols<Items>[keyof AtSymbols<Items>];
  open: ValueOf<Items>;
}

/**
 * The keys that they visit.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type PropertyName<Items> =
  Phase<Items> extends infer When ? PropertyNamePhases<Items>[Settled<When>] : never;

interface PropertyNamePhases<in out Items> {
  known: NameOf<Items> | keyof AtSymbols<Items>;
  open: NameOf<Items> | (keyof Items & symbol);
}

/** The properties that any member of `Items` has under a symbol. Those of an array are methods. */
type AtSymbols<Items> = { [Key in SymbolOf<Items>]: SymbolValue<Items, Key> };

type SymbolOf<Items> = EveryValue extends Items
  ? never
  : Items extends readonly unknown[]
    ? never
    : keyof Items & symbol;

type SymbolValue<Items, Key> = Items extends unknown ? Required<Items>[Key & keyof Items] : never;

/**
 * What `pickBy` returns.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type PickedBy<Items, By> = Unpaired<Items> &
  Unpaired<By> &
  PickedBy.Pending<Items, By, true>;

/**
 * What `omitBy` returns.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type OmittedBy<Items, By> = Unpaired<Items> &
  Unpaired<By> &
  PickedBy.Pending<Items, By, false>;

export declare namespace PickedBy {
  type Pending<Items, By, Passes> =
    Phase<Both<Items, By>> extends infer When
      ? SiftedPhases<Items, By, Passes>[Settled<When>]
      : never;
}

interface SiftedPhases<in out Items, in out By, in out Passes> {
  known: Sifted<Items, By, Passes>;
  open: Partial<Items & {}>;
}

type Sifted<Items, By, Passes> = EveryValue extends Items
  ? Record<string, Left<Items, By, Passes>>
  : Items extends Nullish
    ? {}
    : Items extends readonly (infer Element)[]
      ? Record<number, Left<Element, By, Passes>>
      : IsOpaque<Items> extends true
        ? Record<string, Left<unknown, By, Passes>>
        : SiftedKeys<Required<Items>, By, Passes>;

/** Any key may be left out. An index signature says so already, and `?` would add `undefined` to its values. */
type SiftedKeys<Items, By, Passes> = Flat<
  {
    -readonly [Key in keyof Items as IsDynamicKey<Key> extends true ? Key : never]: Left<
      Items[Key],
      By,
      Passes
    >;
  } & {
    -readonly [Key in keyof Items as IsDynamicKey<Key> extends true ? never : Key]?: Left<
      Items[Key],
      By,
      Passes
    >;
  }
>;

type Left<Value, By, Passes> = Passes extends true ? Kept<Value, By> : Dropped<Value, By>;
