import type { Wait } from './phase';

/**
 * Part of a parameter from which `P` is inferred, and which is `Check` once it has been.
 *
 * The problem. With `path: Check<T, P>` the compiler cannot infer `P`. With `path: P & Check<T, P>`
 * it can, but then the error shows that intersection, and an editor offers no paths. So the form
 * is:
 *
 *     [P, 0] extends [never, 1] ? Inferred<P> : Inferred<P, Check>
 *
 * For the argument `'owner.nmae'`:
 *
 * 1. The compiler infers from every branch of a condition that waits, so `P` is `'owner.nmae'`.
 * 2. With `P` filled in, the conditions are false, since `0` is not `1`. The parameter is `Check`.
 * 3. The argument is tested against that, which gives the error and the completions.
 *
 * There is a branch with `P` on each side. If the argument is itself a condition, such as
 * `Exclude<keyof T, 'id'>`, the compiler pairs the branches off, and either may hold the keys.
 *
 * The rule: spell out the outer condition each time. A shared alias would replace the type's own
 * name in messages and declaration files.
 */
export type Inferred<P, Check = never> = [P, 0] extends [never, 1] ? P : Check;

/**
 * `Inferred` for an optional parameter.
 *
 * There the parameter is a union with `undefined`, and the compiler infers from each member of the
 * argument on its own. From `keyof T | (string & {})` it would keep `keyof T`, and refuse the rest.
 * `P & {}` matches the second member and infers `string`, which wins, and takes both.
 */
export type InferredIfGiven<P> = Inferred<P> | (P & {});

/**
 * `Type` once `Gate` is known, with nothing inferred for it. `NoInfer` would stay visible in hovers
 * and errors, as in `NoInfer<{ id: 1 }>`, and this leaves no trace.
 *
 * With `value: Once<T, NewValue<T, P>>`, the data alone decides `T`:
 *
 * 1. While the compiler infers, this is an indexed access that waits. It infers nothing from a
 *    value for that, apart from the signature of a function. The `NoInfer` in `Wait` keeps it from
 *    inferring `Gate` from an argument that has phases.
 * 2. With `Gate` filled in, the index is `0`. That gives plain `Type`, which checks the value and
 *    types a callback.
 */
export type Once<Gate, Type> = [Type][Wait<Gate>];

/** `Once` for a type that waits for itself, such as a part of a result. */
export type Uninferred<Type> = Once<Type, Type>;

/**
 * A constraint that takes anything, and keeps a literal argument as it is.
 *
 * With a bare `Value`, the compiler widens `'draft'` to `string`. It does not if the constraint has
 * a primitive. `{} | null | undefined` takes every other value, `unknown` too. It would not do alone,
 * since without `strictNullChecks` it is just `{}`.
 */
export type AnyLiteral = string | number | boolean | bigint | {} | null | undefined;

/**
 * A constraint that takes anything, and keeps the literals and tuples of an argument at any depth.
 *
 * `const` would do that too, but makes the argument `readonly`. The compiler keeps a literal or a
 * tuple wherever the context has one of its kind, and this type has one of each at every level. So
 * `{ mode: 'dark', size: [1, 2] }` has just that type.
 */
export type Exact =
  '' | 0 | 0n | boolean | [] | Exact[] | { [key: string]: Exact } | {} | null | undefined;

/**
 * Joined to a result by `&`, it has that result inferred whole when it is passed to another call.
 *
 * In generic code a result is a condition that waits, and so are most of our parameters. The
 * compiler pairs off the branches of two conditions, and would infer one branch for the whole
 * argument.
 *
 * 1. While `Type` is open, `Unpaired<Type> & Result` is an intersection, which is not taken apart.
 * 2. Once it is known, this is `unknown`, and the intersection is plain `Result`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Unpaired<Type> = NoInfer<Type> extends unknown ? unknown : unknown;
