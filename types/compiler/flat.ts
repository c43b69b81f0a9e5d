/** Shows an intersection of objects as one object. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};
