/**
 * Shows an intersection of objects as one object: `{ a: 1 } & { b?: 2 }` becomes `{ a: 1; b?: 2 }`.
 * The `& {}` has a hover show the properties, and not this name.
 */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};
