// A type with two definitions, or phases: `known` for known types, and `open` for generic code.
//
// The problem. `Get<T, 'name'>` waits while `T` is a type parameter, so generic code can neither
// use its value nor assign to it. It must go on waiting, since it has to be exact once `T` is
// known. But the compiler treats a type that waits by its constraint, and we can choose that:
//
//     interface SizePhases<in out T> { known: ExactSize<T>; open: number }
//     type Size<T> = SizePhases<T>[Phase<T>];
//
// 1. For `[1, 2]`, `Phase` is `'known'`, so `Size` is `ExactSize<[1, 2]>`.
// 2. For a type parameter, `Phase<T>` waits, and `Size<T>` keeps its name, in declaration files
//    too.
// 3. The constraint of `Phase<T>` is `'open'`, so meanwhile `Size<T>` acts as a `number`.
//
// The compiler works out only the member that is read. `in out` spares it a study of the variance.
// `open` may be a getter and a setter, to give one type and take another. Every call with a literal
// has the compiler read its parameter's `open`, so a costly one belongs in the setter.
//
// The rule: name the interface `…Phases`, and choose one of three forms.
//
//     A parameter takes what `open` can be set to:
//       SizePhases<T>[Phase<T>]
//     A result can be used as what `open` reads as:
//       Phase<T> extends infer When ? SizePhases<T>[Settled<When>] : never
//     This does both, at a higher cost. The condition is never true, and its text is the type's name:
//       [T, 0] extends [never, 'Size'] ? never : TwoWay<SizePhases<T>, Phase<T>>
//
// A result that is often the argument of another call is joined to `Unpaired`. A spread or a type
// guard takes such an intersection apart, so its parts have names in a namespace of the same name:
// `Pending`, and `Gate`, which is `Unpaired` spelled out where its argument has no public name.
// Twins that are exported together share them.

/**
 * `'known'` once `Type` is known, and until then a type whose constraint is `'open'`.
 *
 * 1. For `Pet`, `Wait` gives `0`. `Filled` is inferred as that, which gives `'known'`.
 * 2. For `T`, `Wait<T>` waits, and so does the condition on it.
 * 3. Its constraint is that of its branches, in which nothing has been inferred. `Filled` is
 *    `unknown` there, which gives `'open'`.
 */
export type Phase<Type> = PhaseOf<Wait<Type>>;

type PhaseOf<Gate> =
  NoInfer<Gate> extends infer Filled ? (Filled extends 0 ? 'known' : 'open') : never;

/**
 * `0` once `Type` is known. All types give the same, so a question about it is worked out once, and
 * then cached. `NoInfer` keeps the condition from distributing, at half the cost of a tuple.
 */
export type Wait<Type> = NoInfer<Type> extends unknown ? 0 : 0;

/**
 * `Phase` for a type of the first form that is also passed as an argument, as a `Path<T>` is.
 *
 * With `Phase`, the argument would be `ListPhases<T>[Phase<Listing<T>>]`, and the parameter
 * `WritablePhases<T, P>[Phase<P>]`. The compiler infers between two indexed accesses part by part:
 *
 * 1. From one `Phase` to the other, it would infer `Listing<T>` for `P`, and lose what the path
 *    proves.
 * 2. From one interface to the other, it would infer between their members of the same name.
 *
 * So this is a condition of its own, and its two members have other names.
 */
export type UnpairedPhase<Type> = [Type, 0, 0] extends [unknown, infer Filled, 0]
  ? Filled extends 0
    ? 'knownUnpaired'
    : 'openUnpaired'
  : never;

/**
 * The phase that was inferred, or `'open'` while there is none.
 *
 * A result is a condition that infers `When`, since nothing can be assigned to such a condition
 * while it waits. But where a call has a context, as in `const size: number = sizeOf(list)`, the
 * compiler looks into the declared result. It would work out `open`, and infer type arguments from
 * that.
 *
 * 1. For `'known'`, `Filled` is `0`, and that is the phase.
 * 2. In the constraint of the result, `When` is `unknown`. `Filled` is `1`, which gives `'open'`.
 * 3. In the declared result, `When` is still bare and nothing is inferred. No member has that key.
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
 * `Phases[When]` as a condition, for a type that generic code both reads and assigns to.
 *
 * One indexed access cannot be assigned to another by its constraint, so in the first form a
 * `Get<T, K>` would be no `T[K]`. A condition that waits can be: it is read as either of its
 * branches, and takes what both take. Meanwhile both are `open`. The compiler takes nothing for a
 * condition whose branches name the type that it distributes over, so the second branch names
 * `Same`.
 */
export type TwoWay<
  Phases extends { known: unknown; open: unknown },
  When extends 'known' | 'open',
  Same extends 'known' | 'open' = When,
> = When extends 'open' ? Phases['open'] : Phases[Same];

/** Waits for two types, as a union of them would not: `any | T` is `any`. */
export type Both<One, Other> = Wait<One> | Wait<Other>;
