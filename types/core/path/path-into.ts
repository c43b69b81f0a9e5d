/**
 * Marks a path that is known to lead to a `Value` in a `Root`, while `Root` is a type parameter.
 * A path into a type is also one into its subtypes.
 */
export interface PathInto<in Root, out Value, out Store = unknown> {
  /** Exists only in the types. */
  readonly '~into': (root: Root) => Value;
  /** Exists only in the types. It is a `Storing` if it is known what may be stored at the path. */
  readonly '~store': Store;
}

/** Says that any `Value` may be stored at a path. As it also gives one, no other type can stand for `Value`. */
type Storing<Value> = (value: Value) => Value;

/** The mark of a `FieldPath`. A read may find the field empty, or a parent of it missing. */
export type FieldOf<Root, Value> = PathInto<Root, Value | null | undefined, Storing<Value>>;

/** A path like `P` that was checked against `T`. It is no `P`, which may be taken for any other type. */
export type Proven<T, P> = PathInto<T, unknown> &
  (P extends string
    ? `${P}`
    : P extends readonly unknown[]
      ? readonly P[number][]
      : P extends number
        ? number
        : symbol);
