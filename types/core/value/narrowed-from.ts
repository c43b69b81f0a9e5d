/**
 * Marks a type that `has` or its kin narrowed from `Declared`. Writes go by that type, and where it
 * says nothing of its keys, other paths can still be read.
 */
export interface NarrowedFrom<Declared> extends Remembers<Declared> {}

/** A protected member is not among the keys of a type, and no copy of the type has it. */
declare class Remembers<Declared> {
  protected readonly '~declared'?: Declared;
}

/** Each member of `T` as it was declared. */
export type Unnarrowed<T> =
  T extends NarrowedFrom<infer Declared>
    ? unknown extends Declared
      ? T
      : Fitting<Declared, T>
    : T;

/** Other checks may have ruled out more members of a declared union. */
type Fitting<Declared, T> = Declared extends unknown
  ? T extends Declared
    ? Declared
    : never
  : never;

/** As `NarrowedFrom`, for a root that is a type parameter. */
export interface NarrowedParameter<Declared> extends RemembersParameter<Declared> {}

declare class RemembersParameter<Declared> {
  protected readonly '~parameter'?: Declared;
}
