/**
 * Marks a path that is known to lead to a `Value` in a `Root`, while `Root` is a type parameter.
 * A path into a type is also one into its subtypes.
 */
export interface PathInto<in Root, out Value> {
  /** Exists only in the types. */
  readonly '~into': (root: Root) => Value;
}

/** A path like `P` that was checked against `T`. It is no `P`, which may be taken for any other type. */
export type Proven<T, P> = PathInto<T, unknown> &
  (P extends string
    ? `${P}`
    : P extends readonly unknown[]
      ? readonly P[number][]
      : P extends number
        ? number
        : symbol);
