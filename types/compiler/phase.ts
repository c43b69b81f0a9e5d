// A type with two definitions: `known` for known types, and `open` for generic code. They are the
// members of an interface, so the compiler works out only the one that is asked for. `in out` on its
// parameters spares the compiler a study of their variance.
//
//     interface SizePhases<in out T> { known: ExactSize<T>; open: number }
//
// Every call with a literal has the compiler read its parameter's `open`, so a costly one is a setter.
// In generic code the type keeps its name. It has one of three forms:
//
//     a parameter, which takes what `open` can be set to
//       SizePhases<T>[Phase<T>]
//     a result, which can be used as what `open` reads as
//       Phase<T> extends infer When ? SizePhases<T>[Settled<When>] : never
//     both, at a higher cost; the condition is never true, and its text is the type's own name
//       [T, 0] extends [never, 'Size'] ? never : TwoWay<SizePhases<T>, Phase<T>>
//
// A result that is often the argument of another call is joined to `Unpaired`. A spread or a type
// guard takes such an intersection apart, so its parts have names in a namespace of the same name:
// `Pending`, and `Gate`, which is `Unpaired` spelled out where its argument has no public name.
// Twins that are exported together share them.

/**
 * `'known'` once `Type` no longer depends on a type parameter, and until then a type whose
 * constraint is `'open'`. The compiler infers nothing from a condition that it has put off, so
 * `Filled` is `unknown` in the constraint.
 */
export type Phase<Type> = PhaseOf<Wait<Type>>;

type PhaseOf<Gate> =
  NoInfer<Gate> extends infer Filled ? (Filled extends 0 ? 'known' : 'open') : never;

/**
 * `0` once `Type` is known. A question about that is worked out once for all types, and then cached.
 * `NoInfer` keeps the condition from distributing, at half the cost of a tuple.
 */
export type Wait<Type> = NoInfer<Type> extends unknown ? 0 : 0;

/**
 * `Phase` for a type of the first form that is also an argument's. Its names and its form differ,
 * or the compiler would pair it off with the parameter's `Phase`, and infer from their insides.
 */
export type Stage<Type> = [Type, 0, 0] extends [unknown, infer Filled, 0]
  ? Filled extends 0
    ? 'exact'
    : 'bound'
  : never;

/**
 * The phase that was inferred, or `'open'` while there is none. Where a call has a context, the
 * compiler looks into its declared result with `When` still bare. That gives a key that no member has.
 */
export type Settled<When> = When extends unknown
  ? (When extends 'known' ? 0 : 1) extends infer Filled
    ? Filled extends 0
      ? 'known'
      : Filled extends 1
        ? 'open'
        : 'open' & { unasked: true }
    : never
  : never;

/**
 * `Phases[When]` as a condition, since one indexed access cannot be assigned to another, such as
 * `T[K]`, by its constraint. Nothing could be assigned to it if its branches named `When`.
 */
export type TwoWay<
  Phases extends { known: unknown; open: unknown },
  When extends 'known' | 'open',
  Same extends 'known' | 'open' = When,
> = When extends 'open' ? Phases['open'] : Phases[Same];

/** Waits for two types, as a union of them would not: `any | T` is `any`. */
export type Both<One, Other> = Wait<One> | Wait<Other>;
