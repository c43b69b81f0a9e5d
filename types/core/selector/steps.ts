// The parts of a selector, as `src/core/selector/steps.ts` has them at run time.

/** `name`, `[0]` or `["a.b"]`. */
export interface KeyStep<Key> {
  key: Key;
}

/** `a|b`, `user*` or `*!a|b`. Each side is a union of `KeyName`. */
export interface Names<Included, Excluded> {
  included: Included;
  excluded: Excluded;
}

/** `[*]`, `[0-9]`, `[!0]` or `[-1]`, with the text between the brackets. */
export interface Indexes<Text> {
  indexes: Text;
}

/** `[type=reply]`. */
export interface Filter<Field, Values> {
  field: Field;
  values: Values;
}

/** `**`. */
export interface Deep {
  deep: true;
}

export interface Malformed {
  malformed: true;
}

/** A key or a value as it is written in a selector. */
export interface KeyName<Text, IsGlob> {
  text: Text;
  isGlob: IsGlob;
}

export type Literal<Text> = KeyName<Text, false>;
