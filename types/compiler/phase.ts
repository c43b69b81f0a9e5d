/**
 * `'known'` once `Type` no longer depends on a type parameter, and until then a type whose
 * constraint is `'open'`. As the index of an interface it chooses between two definitions:
 *
 *     type Size<T> = SizePhases<T>[Phase<T>];
 *     interface SizePhases<in out T> { known: ExactSize<T>; open: number }
 *
 * In generic code `Size<T>` keeps its name, and takes what `open` can be set to. The compiler does
 * not look at `known` before its time, and `in out` spares it a study of the members' variance.
 *
 * It works since the compiler infers nothing from a condition that it has put off, so that `Filled`
 * is `unknown` in the constraint.
 */
export type Phase<Type> = [Type, 0] extends [unknown, infer Filled]
  ? Filled extends 0
    ? 'known'
    : 'open'
  : never;

/**
 * `Phases[When]`, for a result. In generic code a value of it can be used as one of `open`.
 * A bare indexed access could not be assigned to another, such as `T[K]`, by its constraint.
 */
export type Phased<
  Phases extends { known: unknown; open: unknown },
  When extends 'known' | 'open',
  // Under a second name, or nothing could be assigned to a condition that distributes over it.
  Same extends 'known' | 'open' = When,
> = When extends 'open' ? Phases['open'] : Phases[Same];

/** Waits for two types, as a union of them would not: `any | T` is `any`. */
export type Both<One, Other> = [One, Other] extends [unknown, unknown] ? true : never;
