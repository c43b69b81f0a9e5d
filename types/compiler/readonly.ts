/** Before it infers to a union, the compiler takes out the members that are identical, `readonly` and all. */
export type IsFixedKey<Parent, Key extends keyof Parent> = ReadonlyOf<Parent, Key> | 1 extends
  | infer Rest
  | { readonly key: 0 }
  ? [Rest] extends [1]
    ? true
    : false
  : never;

type ReadonlyOf<Parent, Key extends keyof Parent> = { [Same in Key as 'key']-?: 0 };

export type Modifiers<Parent, Key extends keyof Parent> = { [Same in Key]: 0 };

// Assignability ignores `readonly`. The identity test that two generic signatures get does not.
export type IsFixed<Shape> = Shape extends unknown
  ? (<Any>() => Any extends Shape ? 1 : 2) extends <Any>() => Any extends Readonly<Shape> ? 1 : 2
    ? true
    : false
  : never;
