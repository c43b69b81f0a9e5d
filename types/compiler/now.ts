// Questions about a type parameter that are answered at once.
//
// The problem. A conditional type waits for a type parameter. Inside
// `<T extends Pet>(pet: T) => …`, `T extends Pet ? true : false` is neither `true` nor `false`, and
// no type that depends on it can be used. The types here answer all the same: `Fits<T, Pet, 'now'>`
// is `true`.
//
// That brings a second problem. A question that never waits is answered where it is written. In
// `type Size<T> = Fits<T, Pet> …` it would be answered once, about the `T` of `Size`, and never
// about a user's type. So each question waits for one more type, `Now`:
//
//     interface SizePhases<T, Now> { open: Fits<T, Pet, Now> }
//     type Size<T> = SizePhases<T, 'now'>[Phase<T>];
//
// 1. In the interface, `Now` is a type parameter, so the question waits.
// 2. `Size` fills in `'now'`, but a member of an interface is not worked out until it is read.
// 3. It is read for the user's `T`. That and `'now'` arrive together, and the question is answered.
//
// The rules:
//
// - A type that asks takes `Now` as a parameter and hands it down. Only an interface is given
//   `'now'`.
// - In a signature, a type parameter that nothing is inferred for waits for the call. It is named
//   `Call`, and is passed as `Now`. Any other type in that place is marked with `AsNow`.
// - Never ask inside the tuple of a check, as in `[Fits<A, B, Now>] extends [true]`. The compiler
//   works such a tuple out again without constraints, and gets another answer.
//
// Most questions start with `Now extends unknown`, which spares the compiler the rest while it
// waits.

/**
 * Says that a type is passed in the place of `Now`. Any type serves that waits where the question
 * is written, and is known where it is asked. It must not be `never`, for which no question has an
 * answer.
 */
export type AsNow<Known> = Known;

/**
 * Makes a condition infer without waiting. The other questions are built on it.
 *
 * `[List] extends [(infer Element)[]] ? Element : never` waits while `List` is a type parameter.
 * With `| AtOnce<infer _, Now>` after the pattern, it goes like this:
 *
 * 1. `infer _` takes on the constraint of `Unused`. That waits for `Now`, and the condition with
 *    it.
 * 2. Once `Now` is known, the compiler infers `Element` from `List`, as far as it can.
 * 3. `NoInfer` keeps anything from being inferred for `_`, which becomes `unknown`.
 * 4. The pattern is now `[Element[]] | unknown`, which is `unknown`. The compiler takes the true
 *    branch of such a condition without a look at the other side.
 *
 * The rule: the false branch is never taken. Tell a failed match by what was inferred, which is
 * `unknown`.
 */
export type AtOnce<Unused extends Now extends unknown ? unknown : never, Now> = NoInfer<Unused>;

/**
 * Whether `Type` is a type parameter, or waits for one. `T[]` and `{ a: T }` do not.
 *
 * It sets a condition that is always true, and looks whether the compiler has decided it:
 *
 * 1. For `Pet`, the condition gives `[0]`. `Filled` is inferred as `0`, and the answer is `false`.
 * 2. For `T`, the condition waits. Nothing is inferred from it, `Filled` is `unknown`, and the
 *    answer is `true`.
 *
 * An import that cannot be resolved is an `any` that makes a whole condition `any`. In the tuple it
 * does not, so it counts as known.
 */
export type IsOpen<Type, Now> = IsUnanswered<[Type] extends [unknown] ? [0] : never, Now>;

type IsUnanswered<Answer, Now> = Now extends unknown
  ? (Now extends unknown ? Asked<Answer> : never) extends Asked<[infer Filled]>
    ? Filled extends 0
      ? false
      : true
    : never
  : never;

/** Holds a type for a question. A tuple would do, but the compiler would work out its methods. */
export interface Asked<out Type, out Mark = true> {
  type: Type;
  mark: Mark;
}

/**
 * Whether a `Type` can be assigned to a `Target`, as in code, where constraints count.
 *
 * A condition cannot ask that of a type parameter, but an `infer` with a constraint does. For
 * `T extends Pet`:
 *
 * 1. `Tried` is inferred as `Asked<T, true>`.
 * 2. The compiler tests that against the constraint, `Asked<Target, boolean>`, as it tests an
 *    assignment.
 * 3. For `Pet` it fits, so `Tried` stays, and its mark is `true`.
 * 4. For `string` it does not, so `Tried` becomes the constraint, whose mark is `boolean`.
 */
export type Fits<Type, Target, Now> = Now extends unknown
  ? Asked<Type, true> extends (infer Tried extends Asked<Target, boolean>) | AtOnce<infer _, Now>
    ? Tried['mark'] extends true
      ? true
      : false
    : never
  : never;

/**
 * `Type` if it fits `Limit`, and else `never`.
 *
 * After `Fits<Keys, keyof T, Now>` has said yes, the compiler still refuses `Pick<T, Keys>`, since
 * it learns nothing from our answer. It accepts `Pick<T, Within<Keys, keyof T, Now>>`, since an
 * `infer` with a constraint is known to fit that.
 */
export type Within<Type, Limit, Now> =
  Fits<Type, Limit, Now> extends true
    ? Asked<Type> extends Asked<infer Same extends Limit> | AtOnce<infer _, Now>
      ? Same
      : never
    : never;

/**
 * The answer to a question, or `false` if that waits for a type parameter.
 * `Surely<T extends object ? true : false, 'now'>` is `false` for an open `T`, so its user can go
 * on.
 */
export type Surely<Answer, Now> = Now extends unknown
  ? IsOpen<Answer, Now> extends true
    ? false
    : Answer
  : never;

/** `T[Key]`, for a key that `Fits` into `keyof T`. The condition keeps this name out of hovers. */
export type Index<T, Key, Now> = Now extends unknown ? T[Within<Key, keyof T, Now>] : never;

/**
 * `Type` without the members of its union that are `Others`.
 *
 * `Exclude<T | undefined, undefined>` waits for `T`, and what it gives is no `T`. But before the
 * compiler infers to a union, it takes out the members that both sides have. So from
 * `T | undefined` to `Rest | undefined` it infers plain `T`.
 */
export type Without<Type, Others, Now> = Now extends unknown
  ? Asked<Type> extends Asked<infer Rest | Others> | AtOnce<infer _, Now>
    ? Rest
    : never
  : never;

/**
 * Whether `Type` is `keyof` a type parameter. From `keyof T` the compiler infers `T`. `keyof Pet`
 * is a union of texts by then, from which it infers nothing.
 */
export type IsKeyof<Type, Now> = [Type] extends [keyof (infer Owner)] | AtOnce<infer _, Now>
  ? IsOpen<Owner, Now>
  : never;
