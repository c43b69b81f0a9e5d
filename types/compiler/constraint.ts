import type { Asked, AtOnce, IsOpen } from './now';

/**
 * `T` with each type parameter of its union replaced by what is known of it.
 * For `S extends Pet`, `S | undefined` gives `Pet | undefined`.
 *
 * 1. `Boxed<T>` waits for `T`, and its constraint is a box for each member of the constraint of `T`.
 * 2. An `infer` ignores constraints, except below a mapped type. `Unbox` is that mapped type.
 * 3. That constraint may take more of these, which cannot nest in 2. To intersect an indexed access
 *    with `object` has the compiler work it out before.
 * 4. A mapped type over a type parameter has no other constraint, so its properties are copied.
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

/** Invariant, or the compiler would drop the members of a union that fit another. */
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

// From a bare mapped type the compiler would infer the type that it maps. The call adds no keys.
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
