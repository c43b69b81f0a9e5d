// Questions about a type parameter that are answered at once, where a conditional type would wait.
//
// The compiler waits with `[A] extends [B]`, but not with `[A] extends [B] | object`, which is always
// true and still infers. So that a question is not answered where it is written, about our own type
// parameters, it also mentions `Now`: a type parameter that is filled with `never` when it is time.
//
// Never ask inside the tuple of a check, as in `[Fits<A, B, Now>] extends [true]`. The compiler works
// such a tuple out again without constraints, and gets another answer.

/** Whether `Type` is a type parameter, or waits for one. `T[]` and `{ a: T }` do not. */
export type IsOpen<Type, Now> = [[Type] extends [unknown] ? [0] : never] extends
  | [[infer Filled]]
  | object
  | Now
  ? Filled extends 0
    ? false
    : true
  : never;

/**
 * Whether a `Type` can be assigned to a `Target`, as in code, where constraints count.
 * What is inferred gives way to its constraint if it does not fit, and `true` then becomes `boolean`.
 */
export type Fits<Type, Target, Now> = [[Type, true]] extends
  | [infer Pair extends [Target, boolean]]
  | object
  | Now
  ? Pair[1] extends true
    ? true
    : false
  : never;

/** `T[Key]`, for a key that `Fits` into `keyof T`. */
export type Index<T, Key, Now> = [Key] extends [infer Same extends keyof T] | object | Now
  ? T[Same]
  : never;

/** `Type` without the members of its union that are `Others`. A type parameter stays as it is. */
export type Without<Type, Others, Now> = [Type] extends [infer Rest | Others] | object | Now
  ? Rest
  : never;

/** Whether `Type` is `keyof` a type parameter. */
export type IsKeyof<Type, Now> = [Type] extends [keyof (infer Owner)] | object | Now
  ? IsOpen<Owner, Now>
  : never;
