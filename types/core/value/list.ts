// A mapped type changes the elements of an array or a tuple. Given a subclass, or an array that is
// joined to a brand, it maps the properties instead, and `map` and its kin keep the old elements.
// So such a type is taken apart into a bare array and the rest, and each part is mapped.

/** Whether a mapped type takes `T` for an array. */
export type IsBareList<T> = { [Key in keyof T]: 0 } extends readonly unknown[] ? true : false;

/** An array of the elements of `T`, without what a subclass or a brand adds. */
export type BareList<T extends readonly unknown[]> = T extends unknown[]
  ? T[number][]
  : readonly T[number][];

/** What a subclass or a brand adds to an array, and the positions of a tuple. */
export type BesideList<T> = Omit<T, keyof unknown[]>;
