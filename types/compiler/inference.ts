import type { Phase } from './phase';

/**
 * A parameter from which `P` is inferred, and which is `Check` once it has been, has this form:
 *
 *     [P, 0] extends [never, 1] ? Inferred<P> : [P, 0] extends [never, 1] ? P : Check
 *
 * The conditions are never true, but the compiler infers from every branch, and `const P` reads an
 * array as a tuple for them. There is one on each side since the compiler pairs the branches off with
 * those of an argument that is itself a condition, such as `Exclude<keyof T, 'id'>`.
 * The form is spelled out each time, since a shared alias would replace the type's name in messages.
 */
export type Inferred<P> = [P, 0] extends [never, 1] ? P : never;

/**
 * `Inferred` for an optional parameter. There the compiler infers from each member of a union on its
 * own, and of `keyof T | (string & {})` it would keep the first. The match with `{}` makes `string` win.
 */
export type InferredIfGiven<P> = Inferred<P> | (P & {});

/** `NoInfer` for a result, where the built-in one would stay visible around an object type. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/** `Type` once `Gate` is known. Nothing is inferred from it, and unlike `NoInfer` it then leaves no trace. */
export type Once<Gate, Type> = OncePhases<Type>[Phase<NoInfer<Gate>>];

interface OncePhases<in out Type> {
  known: Type;
  open: Type;
}

/** Takes anything. As a constraint, it keeps a literal argument from widening before `Assoc` sees it. */
export type AnyLiteral = string | number | boolean | bigint | {} | null | undefined;

/** Takes anything. Its literals and tuple keep those of an argument from widening, at any depth. */
export type Exact =
  '' | 0 | 0n | boolean | [] | Exact[] | { [key: string]: Exact } | {} | null | undefined;

/**
 * Joined to a result by `&`, it keeps that from being a bare condition while `Type` is open. The
 * compiler would pair its branches off with a parameter's, and infer one of them for the whole.
 */
export type Unpaired<Type> = NoInfer<Type> extends unknown ? unknown : unknown;
