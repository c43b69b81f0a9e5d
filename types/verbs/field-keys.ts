import type { KeyText } from '../core/path/keys';
import type { Suggested } from '../core/read/suggest';
import type { AllKeys, HasIndexes } from '../core/value/keys-in';
import type { Builtin } from '../core/value/kind';
import type { Data } from './listing';

// The keys that `FieldPath` lists. A write to some keys changes more than their own value, though
// the value fits: `rows.length = 0` deletes the rows, and `pair[2] = 1` makes a pair a triple.

/** The members of `T` that hold fields: arrays and objects, but no `Date`, `Map`, file or function. */
export type Editable<T> = T extends readonly unknown[] ? T : Exclude<Data<T>, Builtin | Files>;

/** A `File`, a `Blob` or a `FileList`, which can be neither changed nor copied. It needs no DOM types. */
type Files = BlobLike | { item(index: number): BlobLike | null; length: number };

type BlobLike = { arrayBuffer(): Promise<unknown>; size: number };

/** For `{ id: string; [key: string]: string }`, these are `'id'` and `KeyPattern<string, 'id'>`. */
export type FieldKeys<T> = KeysOfEditable<Editable<T>, Extract<T, readonly unknown[]>>;

/**
 * Any index or any entry. Its text, such as `${string}`, also matches the declared keys `Named`,
 * whose types may be narrower. So it leads to a field only where each of them does.
 */
export interface KeyPattern<Any, Named> {
  any: Any;
  named: Named;
}

type KeysOfEditable<T, Lists> =
  | Harmless<NamedFields<T>, Lists>
  | ([Lists] extends [never]
      ? string extends AllKeys<T>
        ? KeyPattern<string, NamedFields<T>>
        : IndexPattern<T>
      : false extends IsEven<Lists>
        ? never
        : IndexPattern<T>);

type NamedFields<T> = T extends unknown ? Declaring<Suggested<T>, keyof T> : never;

/** `Suggested` has a `0` that stands for any index, which `IndexPattern` covers. */
type Declaring<Key, Own> = Key extends number ? (`${Key}` extends Own ? `${Key}` : never) : Key;

type IndexPattern<T> = true extends (T extends unknown ? HasIndexes<T> : never)
  ? KeyPattern<number, Extract<NamedFields<T>, `${number}`>>
  : never;

/** Whether any element may stand at any index, as in `[string, ...string[]]` but not in a pair. */
type IsEven<List> = List extends readonly unknown[]
  ? number extends List['length']
    ? FilledWith<List, List[number]> extends List
      ? true
      : false
    : false
  : never;

type FilledWith<List, Element> = { [Position in keyof List]: Element };

/** The keys that change the length of none of the `Lists`, apart from growing an array by an element. */
type Harmless<Key, Lists> = [Lists] extends [never]
  ? Key
  : Exclude<Key, 'length' | PastAnEnd<Key, Lists>>;

type PastAnEnd<Key, List> = List extends readonly unknown[]
  ? IsEven<List> extends true
    ? never
    : Exclude<Extract<KeyText<Key>, `${number}`>, keyof List>
  : never;
