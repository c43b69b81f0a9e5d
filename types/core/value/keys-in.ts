import type { AsNow, Fits } from '../../compiler/now';

/**
 * Fits a type that declares `Key` as required, members of primitives and functions included.
 * Not `Record`: the compiler lets `Record<string, V>` fit any other `Record`.
 */
export type Holder<Key extends PropertyKey, Value = unknown> = { [Same in Key]: Value };

/** The keys of all members of a union. */
export type AllKeys<T> = string extends KeysOfEach<T> ? KeysOfEach<Filled<T>> : KeysOfEach<T>;

type KeysOfEach<T> = T extends unknown ? keyof T : never;

/**
 * A union without its empty records, if it has other objects. Code generators write
 * `{ login: string } | Record<string, never>`, and the second member must not make every key valid.
 */
export type Filled<T> = KeysOfEach<NoEmptyRecord<T>> extends never ? T : NoEmptyRecord<T>;

type NoEmptyRecord<T> = T extends unknown
  ? string extends keyof T
    ? // The values may be a type parameter, so it asks at once.
      Fits<T[keyof T], never, AsNow<keyof T>> extends true
      ? never
      : T
    : T
  : never;

/** The keys of an object type without its index signatures, which swallow them in `keyof`. */
export type DeclaredKeys<T> = keyof {
  // `IsDynamicKey`, spelled out since it runs for each key.
  [Key in keyof T as {} extends { [Same in Key]: 0 } ? never : Key]: 0;
};

/** Whether a member of `T` has an index signature. */
export type HasEntries<T> = T extends unknown
  ? string extends keyof T
    ? true
    : HasIndexes<T>
  : never;

/** Whether any number is a key of `T`. Asked as text, since `number` fits a numeric enum. */
export type HasIndexes<T> = `${number}` extends `${keyof T & number}` ? true : false;
