/**
 * An empty object type that remembers `Declared`. A check such as `has` joins it to what it narrows.
 *
 * A narrowed type must remember the type that was declared, since writes go by that. A property or
 * an index signature that held it would show in `keyof`, or would keep a value of an interface from
 * being assigned or cast. This type has no members at all, so ordinary code cannot notice it.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type NarrowedFrom<Declared> = { [Key in never]: Declared };

/**
 * What a `NarrowedFrom` in the intersection `T` remembers, or `never` if there is none.
 *
 * For `Cart & { coupon: Coupon } & NarrowedFrom<Cart>`:
 *
 * 1. The target is an intersection that is not all object literals, thanks to `object`. The compiler
 *    then pairs off the members of the two sides that are identical.
 * 2. `NarrowedFrom<Cart>` and `NarrowedFrom<infer Declared>` are identical, since both are empty.
 * 3. The two have one name, so the compiler infers from their arguments: `Declared` is `Cart`.
 *
 * Without such a member nothing is inferred, and `Declared` is `unknown`, which is no `object`.
 */
export type Remembered<T> = T extends object & NarrowedFrom<infer Declared>
  ? Declared extends object
    ? Declared
    : never
  : never;

/**
 * Joined to a type, keeps a check that tells nothing new from leaving `never` for its false branch.
 *
 * The compiler takes a type out of the false branch if it is a subtype of the checked one. A type that
 * lacks an optional member is no subtype, yet it can be assigned and cast. The member is `protected`,
 * so `keyof` and spreads do not see it.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export interface Present extends WithHiddenMember {}

declare class WithHiddenMember {
  protected readonly '~present'?: never;
}

// An interface fits `Record<string, unknown>` only if it is also a namespace that holds a value.
export declare namespace Present {
  const fitsRecords: true;
}

/**
 * `Present` for an array, since a tuple counts as a subtype even where it lacks an optional member.
 * The real `join` has one more parameter, which keeps an array from being a subtype of this.
 */
export type PresentInList = { join(): string };
