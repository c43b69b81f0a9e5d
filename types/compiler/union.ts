/** Some member of a union. Inference from an intersection of functions takes the last one. */
export type OneOf<Union> =
  Intersect<Union extends unknown ? (take: () => Union) => void : never> extends () => infer Last
    ? Last
    : never;

/** What all of a union of functions take. Inferring a parameter from them intersects the parameters. */
export type Intersect<Takers> = [Takers] extends [(value: infer Value) => void] ? Value : never;

/** A union without the name that it came by, such as `keyof Config`, so that an error lists its members. */
export type Unnamed<Union> = (Union extends unknown ? [Union] : never)[0];

export type OrElse<First, Second> = [First] extends [never] ? Second : First;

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
