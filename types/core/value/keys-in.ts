/**
 * Fits a type that declares `Key` as required, members of primitives and functions included.
 * Not `Record`: the compiler lets `Record<string, V>` fit any other `Record`.
 */
export type Holder<Key extends PropertyKey, Value = unknown> = { [Same in Key]: Value };

/** The keys of all members of a union. */
export type AllKeys<T> = T extends unknown ? keyof T : never;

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
