/**
 * Marks a path that is known to lead to a `Value` in a `Root`, while `Root` is a type parameter.
 * A path into a type is also one into its subtypes.
 */
export interface PathInto<in Root, out Value> {
  /** Exists only in the types. */
  readonly '~into': (root: Root) => Value;
}
