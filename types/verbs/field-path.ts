import type { EveryValue } from '../compiler/any';
import type { Constraint, Unconstrained } from '../compiler/constraint';
import type { UnpairedPhase } from '../compiler/phase';
import type { ByStructure } from '../compiler/variance';
import type { IsDynamicKey } from '../core/path/keys';
import type { FieldOf } from '../core/path/path-into';
import type { KnownGet } from '../core/read/get';
import type { QuickStep, StepInto } from '../core/read/step';
import type { DeepKeys } from '../core/read/walk';
import type { FitAll, Slot, Slots, SlotsAtKeys } from '../core/write/slots';
import type { Editable, FieldKeys, KeyPattern } from './field-keys';
import type { Anything, Data, ListArguments, NameLead, Representative, Segment } from './listing';
import type { IsSpent, Spend } from './width';

/**
 * The paths into `T` at which any `Value` may be stored, and `get` gives a `Value`, `null` or
 * `undefined`: the fields of a form. An index is spelled `rows[0]` or `rows.0`. It lists up to five
 * keys, and fewer on a wide type. Give a `Depth` to list exactly that many.
 *
 * @example
 * type Text = FieldPath<{ note?: string; status: 'draft' | 'sent' }, string>; // 'note'
 */
export type FieldPath<T, Value, Depth extends number = number> = FieldPathPhases<
  T,
  Value,
  Depth,
  'now'
>[UnpairedPhase<FieldListing<T, Value, Depth>>];

/** Generic code sees a text with a mark, and can give such a text, or a field of the constraint. */
interface FieldPathPhases<in out T, in out Value, in out Depth, in out Now> {
  fieldsOf: ListArguments<T, Value, Depth>;
  knownUnpaired: FieldListing<T, Value, Depth>;
  get openUnpaired(): string & FieldOf<T, Value>;
  set openUnpaired(path: ByStructure<
    this,
    FieldOf<T, Value> | FieldsOfConstraint<Constraint<T, Now>, Value, Depth>,
    Now
  >);
}

type FieldsOfConstraint<T, Value, Depth> = [T] extends [Unconstrained]
  ? never
  : FieldListing<T, Value, Depth>;

/** A whole path that is a key of the root names that key, so that key must be a field too. */
type FieldListing<T, Value, Depth> = [DeepKeys<T>] extends [never]
  ? FieldsBelow<T, Value, Depth, [], ''>
  : Exclude<FieldsBelow<T, Value, Depth, [], ''>, NoField<T, Value, DeepKeys<T>>>;

type NoField<T, Value, Key> = Key extends unknown
  ? IsDynamicKey<Key> extends true
    ? never
    : [IfReads<KnownGet<T, Key>, Value> & IfTakes<Slots<T, Key>, Value>] extends [never]
      ? Key
      : never
  : never;

/**
 * The ways to go on from a `T` that end at a field. `PathTo` asks only what a read gives, so it has
 * `status: 'draft' | 'sent'` among the strings. A field must also take what is written, and that is a
 * question about the parent: under a union, every member that has the key must take the value.
 *
 * From `{ status: 'draft' | 'sent'; rows: { sku: string }[] }`, with `string` as the `Value`:
 * 1. `status` reads as a string, but its slot does not take every string, so no path ends there.
 * 2. `rows` has one key to list, any index, which is spelled `[${number}]` and `.${number}`.
 * 3. Below that, `sku` both reads as a string and takes any, which makes two paths.
 */
type FieldsBelow<T, Value, Depth, Spent extends 0[], Dot extends NameLead> =
  IsSpent<Spent, Depth> extends true
    ? never
    : EveryValue extends T
      ? `${IfReads<T, Value>}${Anything<Dot>}`
      : [Editable<T>] extends [never]
        ? never
        : FieldBranches<
            Representative<T, undefined>,
            FieldKeys<T>,
            Value,
            Depth,
            Spend<Spent, Depth, Representative<T, undefined>>,
            Dot
          >;

type FieldBranches<T, Key, Value, Depth, Spent extends 0[], Dot extends NameLead> = Key extends
  | string
  | number
  ? `${BothSpellings<Key, Dot>}${FieldsFrom<QuickStep<T, Key>, T, Key, never, Value, Depth, Spent>}`
  : // With `infer` here, the compiler takes a minute to check this declaration where `skipLibCheck` is off.
    Key extends KeyPattern<unknown, unknown>
    ? `${BothSpellings<Key['any'], Dot>}${FieldsFrom<StepInto<T, Key['any']> | StepInto<T, Key['named']>, T, Key['any'], Key['named'], Value, Depth, Spent>}`
    : never;

/** What may follow a key of `T` that holds a `Child`: nothing, if that is a field, and the fields below it. */
type FieldsFrom<Child, T, Key, Named, Value, Depth, Spent extends 0[]> =
  | (IfReads<Child, Value> extends never
      ? never
      : IfTakes<SlotsAtKeys<Data<T>, Key> | SlotsAtKeys<Data<T>, Named>, Value>)
  | FieldsBelow<Child, Value, Depth, Spent, '.'>;

// Each of these two tests gives the end of a path if it passes, and else `never`.
type IfReads<Child, Value> = [Child] extends [Value | null | undefined] ? '' : never;
type IfTakes<Found extends Slot, Value> = [Value] extends [FitAll<Found>] ? '' : never;

/** An index is written in brackets by `formatPath`, and after a dot by form libraries and schemas. */
type BothSpellings<Key, Dot extends NameLead> = Key extends number | `${bigint}`
  ? `[${Key}]` | `${Dot}${Key}`
  : Segment<Key, Dot>;
