import type { Constraint } from '../../compiler/constraint';
import type { Inferred } from '../../compiler/inference';
import type { AtOnce, Fits, IsKeyof } from '../../compiler/now';
import type { Phase } from '../../compiler/phase';
import type { Refused } from '../../compiler/refused';
import type { ByStructure, IsArgument } from '../../compiler/variance';
import type { IsDynamic, PathInput } from '../path/keys';
import type { PathInto, Proven } from '../path/path-into';
import type { IsOpaque } from '../value/kind';
import type { FastLane } from './many';
import type { Beside, NamedKeys, Siblings, Unoffered } from './siblings';
import type { HasAnyText, KnownPath, KnownRoot, Unpartial, Waits } from './stand-in';
import type { Correction, Suggest } from './suggest';
import type { IsPath, Mode, Quick } from './walk';

/**
 * The type of a path parameter. It takes `P` when that is a path into `T`, and otherwise lists the
 * paths that were probably meant, which gives both the error and the completions.
 *
 * @example
 * const read = <T, const P extends PathInput>(object: T, path: CheckedPath<T, P>) =>
 *   get(object, path);
 */
export type CheckedPath<T, P> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<
      P,
      NoInfer<CheckedPathPhases<T, P, 'now'>[FastLane<T, P> extends Alone ? 'itself' : Phase<P>]>
    >;

/**
 * `CheckedPath<T, P> & Demand`. As an intersection it would be no context for a template, and one
 * that holds a type parameter would be read as a `string`.
 */
export type PathWith<T, P, Demand> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<P, CheckedPath<T, P> & Demand>;

interface Alone {
  alone: true;
}

interface CheckedPathPhases<in out T, in out P, in out Now> {
  /** The fast lane. */
  get itself(): P;
  set itself(path: unknown);
  known: CheckPath<T, P, Now>;
  get open(): Proven<T, P>;
  set open(path: ByStructure<
    this,
    IsArgument<P, Now> extends true
      ? OpenPaths<T, P, CheckPath<T, Constraint<P, Now>, Now>, Now>
      : never,
    Now
  >);
}

/**
 * What a path parameter takes while `P` is a type parameter: a key of `T`, a path that was checked
 * against `T`, or what passes the check `ByConstraint` and was not made for another type. Beside
 * these, a union such as `keyof T | string` may hold any text, and is then a dynamic path.
 */
export type OpenPaths<T, P, ByConstraint, Now> =
  | keyof (T & {})
  | PathInto<T & {}, unknown>
  | PathInto<Unpartial<T, Now>, unknown>
  | (HasAnyText<P, Now> extends true ? string : never)
  | (true extends IsOpaque<Constraint<T, Now>>
      ? unknown
      : IsKeyof<P, Now> | Extract<Constraint<P, Now>, PathInto<never, unknown>> extends false
        ? Fits<P, ByConstraint, Now> extends true
          ? P
          : never
        : never);

/** Each member of `P` that is a path into `T`, and for any other, what it may have meant. */
export type CheckPath<T, P, Now> = P extends string
  ? string extends P
    ? P
    : Quick<T, P> extends false
      ? CheckText<KnownRoot<T, P, Now>, P>
      : CheckText<T, P>
  : Waits<T, P, Now> extends false
    ? true extends IsDynamic<P>
      ? P
      : Checked<T, P>
    : true extends IsDynamic<KnownPath<P, Now>>
      ? P
      : Checked<KnownRoot<T, P, Now>, KnownPath<P, Now>>;

type CheckText<T, P> =
  Quick<T, P> extends Alone
    ? P
    : Quick<T, P> extends false
      ? Checked<T, P>
      : WithSiblings<T, P, Member<Quick<T, P>, 'parent'>, Member<Quick<T, P>, 'key'>>;

/** To infer it would have the compiler work out a parent that holds type parameters again. */
type Member<Last, Name> = Last[Name & keyof Last];

type WithSiblings<T, P, Parent, Key> = Key extends string
  ? (Key extends '' ? Offered<P, Parent> : P) | Siblings<T, P, Parent, Key>
  : never;

/** A dictionary has the key `''`, but an editor should not offer it. */
type Offered<P, Parent> = '' extends NamedKeys<Parent> ? P : Unoffered<P>;

/** The type of a path parameter that may name new keys. It takes any path, and completes known ones. */
export type AnyPath<T, P> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<P, NoInfer<AnyPathPhases<T, P, 'now'>[Phase<P>]>>;

interface AnyPathPhases<in out T, in out P, in out Now> {
  known: [P] extends [PathInput]
    ? P | (P extends string ? (string extends P ? never : Suggest<KnownRoot<T, P, Now>, P>) : never)
    : PathInput;
  open: PathInput;
}

export type Checked<T, P, How extends Mode = 'read'> =
  IsPath<T, P, How> extends true
    ? (P extends readonly unknown[] ? Unoffered<P> : P) | Beside<T, P, How>
    : Instead<P, Correction<T, P, How>>;

/** A dynamic key in a suggestion could swallow the typo, as `` `a.${string}.b` `` takes `'a.x.typo.b'`. */
export type Instead<P, Suggestions> = [P] extends [Suggestions]
  ? Refused<'there is no such path'>
  : Suggestions;

/** `P` for a `CheckedPath<T, P>` that was inferred whole, as an element of a list is. */
export type Unchecked<Argument, Now> = [Argument] extends
  | [CheckedPath<infer _Root, infer P>]
  | AtOnce<infer _, Now>
  ? P
  : never;
