/**
 * Whether `Key` is `readonly` in `Parent`, or in a member of that union.
 *
 * No assignment shows `readonly`, so no plain condition can test it. But before the compiler infers
 * to a union, it takes out the members that are identical on both sides, and identity minds
 * `readonly`. For `{ readonly id: number }` and `'id'`:
 *
 * 1. `ReadonlyOf` keeps only the modifier, which gives `{ readonly key: 0 }`.
 * 2. That is identical to the member of the pattern, so both are taken out, and `Rest` is `1`.
 * 3. For a key that can be written, `{ key: 0 }` stays, and `Rest` is more than `1`.
 *
 * It is cheaper than `IsFixed`, but cannot see an index signature.
 */
export type IsFixedKey<Parent, Key extends keyof Parent> = ReadonlyOf<Parent, Key> | 1 extends
  | infer Rest
  | { readonly key: 0 }
  ? [Rest] extends [1]
    ? true
    : false
  : never;

type ReadonlyOf<Parent, Key extends keyof Parent> = { [Same in Key as 'key']-?: 0 };

/** `Parent` with only `Key`, which keeps its modifiers, and no value to compare. */
export type Modifiers<Parent, Key extends keyof Parent> = { [Same in Key]: 0 };

/**
 * Whether all of `Shape` is `readonly`, an index signature too.
 *
 * Two conditions that wait fit each other only if what they test is identical. `Any` keeps these
 * two waiting, so the signatures fit only if `Shape` is identical to `Readonly<Shape>`. For
 * `{ readonly [key: string]: 0 }` it is, and for `{ [key: string]: 0 }` it is not.
 */
export type IsFixed<Shape> = Shape extends unknown
  ? (<Any>() => Any extends Shape ? 1 : 2) extends <Any>() => Any extends Readonly<Shape> ? 1 : 2
    ? true
    : false
  : never;
