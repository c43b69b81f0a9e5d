import type { Append, Quotable, Suggested } from '../core/read/suggest';
import type { HasIndexes } from '../core/value/keys-in';
import type { Nullish, Primitive } from '../core/value/kind';

// What `Path`, `PathTo` and `FieldPath` share. Each lists the ways to go on from a type. Below the
// root, those from `{ tags: string[] }` are `.tags`, `.tags.length` and `.tags[${number}]`. They do
// not depend on the way there, so the compiler lists a type that is met in many places only once
// for each level.

/** What comes before a name: nothing at the root, and a dot below it. */
export type NameLead = '' | '.';

/** Every way to go on. */
export type Anything<Dot extends NameLead = '.'> = `${Dot}${string}` | `[${string}`;

/** One key as a way to go on: `.name`, `[0]` or `["e.mail"]`. */
export type Segment<Key, Dot extends NameLead> = Key extends number | Quotable
  ? Append<'', Key>
  : `${Dot}${Key & string}`;

/** The objects in `T`. A branded primitive is an object to the compiler, but its brand is no data. */
export type Data<T> = T extends Primitive ? never : T extends object ? T : never;

/**
 * One type for all that have the same list, so that it is made once. Below `Owner | null` a read may
 * give `undefined`, as below `Owner | undefined`. If a `Value` may be that, `Owner` has that list too.
 */
export type Representative<T, Value> = T extends Nullish
  ? undefined extends Value
    ? never
    : undefined
  : T;

/** The keys that an editor would offer, with `number` for any index and `AnyEntry` for any entry. */
export type KeysToList<T> = T extends unknown
  ? Suggested<T> | (string extends keyof T ? AnyEntry : AnyIndex<T>)
  : never;

type AnyIndex<T> =
  HasIndexes<T> extends true
    ? T extends { length: infer Length }
      ? number extends Length
        ? number
        : never
      : number
    : // The members of a numeric enum.
      number extends keyof T
      ? keyof T & number
      : never;

/** Any key of a dictionary. It is boxed, since `string` would swallow the declared keys. */
export type AnyEntry = [string];

/**
 * The first member of the phases of a list. When generic code passes one list for another, the
 * compiler compares their phases member by member. In the known phase it would follow every branch of
 * both listings, for minutes. This member differs at once, so it goes on to what the open phase proves.
 */
export type ListArguments<T, Value, Depth> = (given: [T, Value, Depth]) => [T, Value, Depth];
