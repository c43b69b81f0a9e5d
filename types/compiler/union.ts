/**
 * Some member of a union. Which one is up to the compiler, so no result may depend on that.
 *
 * 1. `'a' | 'b'` becomes a union of functions, which take `() => 'a'` and `() => 'b'`.
 * 2. `Intersect` gives `(() => 'a') & (() => 'b')`, which is a function with two overloads.
 * 3. From overloads the compiler infers by the last one, which gives `'b'`.
 */
export type OneOf<Union> =
  Intersect<Union extends unknown ? (take: () => Union) => void : never> extends () => infer Last
    ? Last
    : never;

/**
 * What all of a union of functions take. A parameter that is inferred from several functions must
 * suit each, so `((value: 1 | 2) => void) | ((value: 2 | 3) => void)` gives `2`.
 */
export type Intersect<Takers> = [Takers] extends [(value: infer Value) => void] ? Value : never;

/**
 * A union without the name that it came by, so that an error lists its members and does not say
 * `keyof Config`. The members are put in tuples and taken out again, which makes a new union.
 */
export type Unnamed<Union> = (Union extends unknown ? [Union] : never)[0];

/** `First`, or `Second` if that is `never`. */
export type OrElse<First, Second> = [First] extends [never] ? Second : First;

/** Whether `T` is a union. `T` is taken member by member, while `Whole` keeps them all. */
export type IsUnion<T, Whole = T> = T extends unknown
  ? [Whole] extends [T]
    ? false
    : true
  : never;

/** Whether a union has at least `Count` members. It takes them out one by one, so keep `Count` small. */
export type HasMembers<Union, Count, Taken extends 0[] = []> = Taken['length'] extends Count
  ? true
  : [Union] extends [never]
    ? false
    : HasMembers<Exclude<Union, OneOf<Union>>, Count, [...Taken, 0]>;
