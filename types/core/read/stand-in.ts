import type { EveryValue } from '../../compiler/any';
import type { Constraint } from '../../compiler/constraint';
import type { AtOnce, Fits, Index, IsOpen, Without } from '../../compiler/now';
import type { Both } from '../../compiler/phase';
import type { IsArgument } from '../../compiler/variance';
import type { IsDynamicKey, IsRunTime, KeysOf, PathInput } from '../path/keys';
import type { PathInto } from '../path/path-into';
import type { Builtin, IsOpaque, Nullish } from '../value/kind';
import type { NarrowedParameter, Unnarrowed } from '../value/narrowed-from';
import type { Absence, Access } from './step';
import type { Indexed, IsPath, Mode, Quick, Route, Walk } from './walk';

// The walker needs a known root and a known path. In generic code it is given stand-ins for them.

/** Waits for as long as the walk of `P` meets a type parameter. */
export type Progress<T, P, How extends Mode = 'read'> = P extends unknown
  ? Quick<T, P> extends false
    ? IsPath<T, P, How>
    : true
  : never;

/** As `Progress`, and for as long as `P` leads to a type parameter. */
export type LeafProgress<T, P> = Both<Progress<T, P>, Walk<T, Route<T, P>>>;

/** `T`, or if the walk of `P` meets a type parameter, `T` with constraints in their places. */
export type KnownRoot<T, P, Now, How extends Mode = 'read'> =
  Waits<T, P, Now, How> extends false ? T : GroundedAlong<T, P, Now>;

/** Whether the walk of `P` meets a type parameter. */
export type Waits<T, P, Now, How extends Mode = 'read'> =
  IsOpen<T, Now> extends true ? true : IsOpen<Progress<T, P, How>, Now>;

/** `P` with its constraint in the place of each type parameter. */
export type KnownPath<P, Now> =
  IsOpen<P, Now> extends false ? KnownKeys<P, Now> : KnownKeys<Unproven<Constraint<P, Now>>, Now>;

/** Whether all that is known of `P` is that it is a path, as in our own signatures. */
export type IsAnyPath<P, Now> = Fits<PathInput, Constraint<P, Now>, Now>;

/**
 * Whether `P` is a union such as `keyof T | string`. The constraint is asked first, since to try a
 * text on a stored path has the compiler list the paths.
 */
export type HasAnyText<P, Now> =
  Fits<string, Constraint<P, Now>, Now> extends true ? Fits<string, P, Now> : false;

export type Unproven<P> =
  P extends PathInto<infer Root, infer Value, infer Store>
    ? P extends infer Path & PathInto<Root, Value, Store>
      ? Path
      : string
    : P;

type KnownKeys<P, Now> = P extends readonly unknown[]
  ? IsOpen<P[number], Now> extends true
    ? { [Position in keyof P]: Constraint<P[Position], Now> }
    : P
  : P;

/**
 * `T` with constraints in the places of type parameters, for as many levels as the longest of
 * `Levels` has. What lies below stays as it is, so a path still ends at the type that was declared.
 */
export type Grounded<T, Levels, Now> = GroundedBelow<Constraint<T, Now>, Deeper<Levels>, Now>;

type GroundedAlong<T, P, Now> =
  IsOpen<P, Now> extends true
    ? Grounded<T, KeysOf<KnownPath<P, Now>>, Now>
    : [P] extends [readonly unknown[]]
      ? IsOpen<P[number], Now> extends true
        ? GroundedByKeys<T, P, Now>
        : Grounded<T, P, Now>
      : Grounded<T, KeysOf<P>, Now>;

/** A key that is a type parameter may know more than its constraint: it reads `T[Key]`. */
type GroundedByKeys<T, Keys, Now> = Keys extends readonly [infer Key, ...infer Rest]
  ?
      | IsOpen<Key, Now>
      | IsDynamicKey<Constraint<Key, Now>>
      | Fits<Key, keyof (T & {}), Now> extends true
    ? { [key: PropertyKey]: GroundedByKeys<Index<T & {}, Key, Now>, Rest, Now> }
    : EachByKeys<Constraint<T, Now>, Rest, Now>
  : T;

type EachByKeys<T, Keys, Now> = EveryValue extends T
  ? T
  : T extends Exclude<Builtin, readonly unknown[]>
    ? T
    : { [Key in keyof T]: GroundedByKeys<T[Key], Keys, Now> };

type Deeper<Levels> = Levels extends readonly [unknown, ...infer Rest]
  ? Rest extends []
    ? never
    : Rest
  : never;

type GroundedBelow<T, Levels, Now> = [Levels] extends [never]
  ? T
  : EveryValue extends T
    ? T
    : T extends Exclude<Builtin, readonly unknown[]>
      ? T
      : { [Key in keyof T]: Grounded<T[Key], Levels, Now> };

/** A known root and path that say all that is known of the place that `P` names in `T`. */
export type StandIn<T, P, Now> =
  IsOpen<P, Now> extends true
    ? IsArgument<P, Now> extends true
      ? ForOpenPath<Absence<T, Now> extends never ? AsDeclared<T, Now> : T, P, Now>
      : Holding<unknown, undefined, 'unproven'>
    : EndsOpen<P, Now> extends true
      ? ByKeys<T, P, Now>
      : ByConstraints<T, P, Now>;

export interface Standing<Root, P, Kind> {
  root: Root;
  path: P;
  /**
   * `'key'` if only the value's type is known, and `'unproven'` if not even that. It is a `Field` if
   * a write takes less than a read gives.
   */
  kind: Kind;
}

export type AnyStandIn = Standing<unknown, unknown, 'path' | 'key' | 'unproven' | AnyField>;

/** What a `FieldPath` tells of a write. It may be removed only if it takes `undefined`. */
export interface Field<in Value, out IsOptional> {
  take: (value: Value) => void;
  readonly: false;
  optional: IsOptional;
}

type AnyField = Field<never, boolean>;

type ByConstraints<T, P, Now> = Standing<GroundedAlong<T, P, Now>, KnownPath<P, Now>, 'path'>;

/** A root whose one key holds `Value`, and may be missing if `Absent` is not `never`. */
type Holding<Value, Absent, Kind> = Standing<
  [Absent] extends [never] ? { value: Value } : { [key: string]: Value },
  'value',
  Kind
>;

/** A root without what checks have told of it. A path that is a type parameter gains nothing from that. */
export type AsDeclared<T, Now> =
  IsOpen<T, Now> extends false
    ? Unnarrowed<T>
    : Constraint<T, Now> extends NarrowedParameter<infer Declared>
      ? Fits<EveryValue, Declared, Now> extends true
        ? Untested<T, Now>
        : Declared
      : Untested<T, Now>;

/** `T` for `NonNullable<T>`. */
type Untested<T, Now> = [T] extends [infer Bare & {}] | AtOnce<infer _, Now> ? Bare : never;

/** `T` for `Partial<T>`, which has its paths. Any other type stays as it is. */
export type Unpartial<T, Now> =
  IsOpen<T, Now> extends false
    ? T & {}
    : [Without<T, Nullish, Now>] extends [Partial<infer Whole>] | AtOnce<infer _, Now>
      ? IsOpen<Whole, Now> extends true
        ? Whole
        : T & {}
      : never;

/** The root that a wrapper's own `Get` or `SetValue` would name. */
export type BareRoot<T, Now> = AsDeclared<Without<T, Nullish, Now>, Now>;

type ForOpenPath<T, P, Now> =
  Fits<P, keyof (T & {}), Now> extends true
    ? ByKeys<T, [P], Now>
    : HasAnyText<P, Now> extends true
      ? Holding<unknown, undefined, 'key'>
      : true extends IsRunTime<KnownPath<P, Now>>
        ? Extract<Constraint<P, Now>, PathInto<never, unknown>> extends never
          ? Anyplace<T, Now>
          : ForStoredPath<T, P, Now>
        : ByConstraints<T, P, Now>;

type ForStoredPath<T, P, Now> =
  Fits<P, PathInto<T & {}, unknown>, Now> extends true
    ? ByProof<Constraint<P, Now>, Absence<T, Now>, Now>
    : Fits<P, PathInto<Unpartial<T, Now>, unknown>, Now> extends true
      ? ByProof<Constraint<P, Now>, undefined, Now>
      : Anyplace<T, Now>;

/** For a path of which nothing is known. */
type Anyplace<T, Now> = Holding<
  unknown,
  undefined,
  true extends IsOpaque<Constraint<T, Now>> ? 'key' : 'unproven'
>;

/** `Path<T>` leads to `unknown`, which does not mean that anything may be written there. */
type ByProof<P, Absent, Now> = [P] extends [PathInto<never, infer Value, infer Store>]
  ? [Store] extends [(value: infer Stored) => unknown]
    ? Holding<Value, never, Field<Stored, Fits<undefined, Stored, Now>>>
    : Holding<Value, Absent, Fits<EveryValue, Value, Now> extends true ? 'unproven' : 'key'>
  : Holding<unknown, Absent, 'unproven'>;

type ByKeys<T, Keys, Now> =
  Indexed<T, Keys, Now> extends Access<infer Value, infer Absent>
    ? Holding<Value, Absent, 'key'>
    : ByConstraints<T, Keys, Now>;

type EndsOpen<P, Now> = [P] extends [readonly [...unknown[], infer Last]]
  ? IsOpen<Last, Now>
  : false;
