// Questions about a type parameter that are answered at once, where a conditional type would wait.
//
// Each waits for `Now` alone, or it would be answered where it is written, about our own type
// parameters. So `Now` is handed down from a member of an interface, where it is filled with `'now'`.
// Any type serves that waits where the question is written, and is known where it is asked.
// The outer `Now extends unknown` makes that wait cheap.
//
// Never ask inside the tuple of a check, as in `[Fits<A, B, Now>] extends [true]`. The compiler works
// such a tuple out again without constraints, and gets another answer.

/**
 * Makes `[A] extends [B] | AtOnce<infer _, Now>` a condition that infers, is true, and does not wait
 * for `A`: nothing is inferred for `Unused`, so the union ends up as `unknown`. The `infer` takes
 * on the constraint of `Unused`, which keeps it waiting for `Now`.
 */
export type AtOnce<Unused extends Now extends unknown ? unknown : never, Now> = NoInfer<Unused>;

/** Whether `Type` is a type parameter, or waits for one. `T[]` and `{ a: T }` do not. */
export type IsOpen<Type, Now> = IsUnanswered<NoInfer<Type> extends unknown ? [0] : never, Now>;

// `Filled` is `unknown` if it is not inferred, and then serves as `Unused` does.
type IsUnanswered<Answer, Now> = Now extends unknown
  ? (Now extends unknown ? Asked<Answer> : never) extends
      | Asked<[infer Filled]>
      | NoInfer<infer Filled>
    ? Filled extends 0
      ? false
      : // For an import that cannot be resolved the answer is `any`, from which nothing is inferred.
        Fits<0, Answer, Now> extends true
        ? false
        : true
    : never
  : never;

/** Cheaper than a tuple, whose members the compiler would work out. */
export interface Asked<out Type, out Mark = true> {
  type: Type;
  mark: Mark;
}

/**
 * Whether a `Type` can be assigned to a `Target`, as in code, where constraints count.
 * What is inferred gives way to its constraint if it does not fit, and `true` then becomes `boolean`.
 */
export type Fits<Type, Target, Now> = Now extends unknown
  ? Asked<Type, true> extends (infer Tried extends Asked<Target, boolean>) | AtOnce<infer _, Now>
    ? Tried['mark'] extends true
      ? true
      : false
    : never
  : never;

/** `Type` if it fits `Limit`, and else `never`. Unlike `Type` itself, this can be assigned to `Limit`. */
export type Within<Type, Limit, Now> =
  Fits<Type, Limit, Now> extends true
    ? Asked<Type> extends Asked<infer Same extends Limit> | AtOnce<infer _, Now>
      ? Same
      : never
    : never;

/** The answer to a question, or `false` if that waits for a type parameter. */
export type Surely<Answer, Now> = Now extends unknown
  ? IsOpen<Answer, Now> extends true
    ? false
    : Answer
  : never;

/** `T[Key]`, for a key that `Fits` into `keyof T`. */
export type Index<T, Key, Now> = Now extends unknown
  ? Asked<Key> extends Asked<infer Same extends keyof T> | AtOnce<infer _, Now>
    ? T[Same]
    : never
  : never;

/** `Type` without the members of its union that are `Others`. A type parameter stays as it is. */
export type Without<Type, Others, Now> = Now extends unknown
  ? Asked<Type> extends Asked<infer Rest | Others> | AtOnce<infer _, Now>
    ? Rest
    : never
  : never;

/** Whether `Type` is `keyof` a type parameter. */
export type IsKeyof<Type, Now> = [Type] extends [keyof (infer Owner)] | AtOnce<infer _, Now>
  ? IsOpen<Owner, Now>
  : never;
