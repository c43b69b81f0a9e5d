import type { Asked, AtOnce, IsOpen } from './now';

/**
 * `T` with each type parameter of its union replaced by what is known of it.
 *
 * The compiler knows the constraint of a type parameter, but no type operator gives it, and a path
 * can only be checked against a known type. For `S | undefined`, where `S extends Pet`:
 *
 * 1. `Boxed` puts each member in a box. `Boxed<S>` waits for `S`, and its constraint is
 *    `{ box: Box<Pet> }`.
 * 2. An `infer` ignores constraints, except below a mapped type, where the compiler infers to each
 *    property from what that is known to be. `Unbox` is that mapped type, and `Found['all']` is
 *    `Box<Pet> | Box<undefined>`.
 * 3. `Contents` opens the boxes, which gives `Pet | undefined`.
 *
 * Two cases need more:
 *
 * - The constraint may itself be worked out by a `Constraint`, and those cannot nest in step 2. To
 *   intersect an indexed access with `object`, as `Boxes` does, has the compiler work it out
 *   before.
 * - A mapped type such as `Partial<S>` has no other constraint, so `Properties` copies its
 *   properties.
 *
 * The rule: use it to check an argument. A result should stay in terms of `T`, or it is less exact.
 */
export type Constraint<T, Now> = Now extends unknown
  ? IsOpen<T, Now> extends false
    ? T
    : Contents<Boxes<T, Now>, Now>
  : never;

type Boxes<T, Now> = Now extends unknown
  ? Asked<{ all: Boxed<T> }, Boxed<T>['box'] & object> extends
      | Asked<Unbox<infer Found extends All>, unknown>
      | AtOnce<infer _, Now>
    ? Found['all']
    : never
  : never;

interface All {
  all: unknown;
}

type Boxed<T> = T extends unknown ? { box: Box<T> } : never;

/** Invariant, or from `Box<Pet> | Box<Dog>` the compiler would drop the one that fits the other. */
interface Box<in out Content> {
  content: Content;
}

type Unbox<Found> = { [Key in keyof Found]: { box: Found[Key] } };

type Contents<Found, Now> =
  Found extends Box<infer Content>
    ? IsOpen<Content, Now> extends false
      ? Content
      : OrUnconstrained<Properties<Content, Now>>
    : Unconstrained;

/**
 * A known object with the properties that the open type `T` is known to have. From a bare
 * `Partial<S>` the compiler would infer `S` again. The function type keeps it from that, and adds
 * no keys.
 */
type Properties<T, Now> = Now extends unknown
  ? { all: T & (() => void) } extends CopyEach<infer Found extends All> | AtOnce<infer _, Now>
    ? Found['all']
    : never
  : never;

type OrUnconstrained<Copied> = keyof Copied extends never ? Unconstrained : Copied;

type CopyEach<Found> = { [Key in keyof Found]: Copy<Found[Key]> };

type Copy<T> = { [Key in keyof T]: T[Key] };

/** What is known of a type parameter without a constraint. Unlike `unknown`, it has no paths. */
export interface Unconstrained {
  readonly [Symbol.species]: 'unconstrained';
}

/** `Constraint` for a value that is only handed on: one without a constraint is `unknown`. */
export type Bound<T, Now> = IsOpen<T, Now> extends false ? T : OrUnknown<Constraint<T, Now>>;

type OrUnknown<Known> = Known extends Unconstrained ? unknown : Known;
