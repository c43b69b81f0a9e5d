// The walker needs a known root and a known path. In generic code it is given stand-ins for them.
import type { Constraint } from './compiler/constraint';
import type { AtOnce, Fits, Index, IsOpen, Without } from './compiler/now';
import type { Both } from './compiler/phase';
import type { IsHole, IsRunTime, KeysOf } from './keys';
import type { NarrowedParameter, Unnarrowed } from './narrowed-from';
import type { PathInto } from './path-into';
import type { HasEntries, Holder, IsOpaque, Nullish, Step } from './step';
import type { Builtin } from './suggest';
import type { IsPath, Mode, Quick, Route, Walk } from './walk';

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
  Waits<T, P, Now, How> extends false ? T : Grounded<T, KeysOf<KnownPath<P, Now>>, Now>;

/** Whether the walk of `P` meets a type parameter. */
export type Waits<T, P, Now, How extends Mode = 'read'> =
  IsOpen<T, Now> extends true ? true : IsOpen<Progress<T, P, How>, Now>;

/** `P` with its constraint in the place of each type parameter. */
export type KnownPath<P, Now> = KnownKeys<Constraint<P, Now>, Now>;

type KnownKeys<P, Now> =
  P extends PathInto<infer Root, infer Value>
    ? P extends infer Path & PathInto<Root, Value>
      ? Path
      : string
    : P extends readonly unknown[]
      ? IsOpen<P[number], Now> extends true
        ? { [Position in keyof P]: Constraint<P[Position], Now> }
        : P
      : P;

/**
 * `T` with constraints in the places of type parameters, for as many levels as the longest of
 * `Levels` has. What lies below stays as it is, so a path still ends at the type that was declared.
 */
export type Grounded<T, Levels, Now> = GroundedBelow<Constraint<T, Now>, Deeper<Levels>, Now>;

type Deeper<Levels> = Levels extends readonly [unknown, ...infer Rest]
  ? Rest extends []
    ? never
    : Rest
  : never;

type GroundedBelow<T, Levels, Now> = [Levels] extends [never]
  ? T
  : unknown extends T
    ? T
    : T extends Exclude<Builtin, readonly unknown[]>
      ? T
      : { [Key in keyof T]: Grounded<T[Key], Levels, Now> };

/** A known root and path that say all that is known of the place that `P` names in `T`. */
export type StandIn<T, P, Now> =
  IsOpen<P, Now> extends true
    ? ForOpenPath<Absence<T, Now> extends never ? AsDeclared<T, Now> : T, P, Now>
    : EndsOpen<P, Now> extends true
      ? ByKeys<T, P, Now>
      : ByConstraints<T, P, Now>;

interface Place<Root, P, Kind> {
  root: Root;
  path: P;
  /** `'key'` if only the value's type is known, and `'unproven'` if not even that. */
  kind: Kind;
}

export type AnyStandIn = Place<unknown, unknown, 'path' | 'key' | 'unproven'>;

type ByConstraints<T, P, Now> = Place<
  Grounded<T, KeysOf<KnownPath<P, Now>>, Now>,
  KnownPath<P, Now>,
  'path'
>;

/** A root whose one key holds `Value`, and may be missing if `Absent` is not `never`. */
type Holding<Value, Absent, Kind> = Place<
  [Absent] extends [never] ? { value: Value } : { [key: string]: Value },
  'value',
  Kind
>;

/** A root without what checks have told of it. A path that is a type parameter gains nothing from that. */
type AsDeclared<T, Now> =
  IsOpen<T, Now> extends false
    ? Unnarrowed<T>
    : Constraint<T, Now> extends NarrowedParameter<infer Declared>
      ? Fits<unknown, Declared, Now> extends true
        ? Untested<T, Now>
        : Declared
      : Untested<T, Now>;

/** `T` for `NonNullable<T>`. */
type Untested<T, Now> = [T] extends [infer Bare & {}] | AtOnce<infer _, Now> ? Bare : never;

/** The root that a wrapper's own `Get` or `SetValue` would name. */
export type BareRoot<T, Now> = AsDeclared<Without<T, Nullish, Now>, Now>;

type ForOpenPath<T, P, Now> =
  Fits<P, keyof (T & {}), Now> extends true
    ? ByKeys<T, [P], Now>
    : true extends IsRunTime<KnownPath<P, Now>>
      ? Fits<P, PathInto<T & {}, unknown>, Now> extends true
        ? ByProof<Constraint<P, Now>, Absence<T, Now>, Now>
        : Holding<
            unknown,
            undefined,
            true extends IsOpaque<Constraint<T, Now>> ? 'key' : 'unproven'
          >
      : ByConstraints<T, P, Now>;

/** `Path<T>` leads to `unknown`, which does not mean that anything may be written there. */
type ByProof<P, Absent, Now> = [P] extends [PathInto<never, infer Value>]
  ? Holding<Value, Absent, Fits<unknown, Value, Now> extends true ? 'unproven' : 'key'>
  : Holding<unknown, Absent, 'unproven'>;

type ByKeys<T, Keys, Now> =
  Indexed<T, Keys, Now> extends Access<infer Value, infer Absent>
    ? Holding<Value, Absent, 'key'>
    : ByConstraints<T, Keys, Now>;

type EndsOpen<P, Now> = [P] extends [readonly [...unknown[], infer Last]]
  ? IsOpen<Last, Now>
  : false;

/** `undefined` if a `T` may be missing. */
export type Absence<T, Now> =
  Extract<Constraint<T, Now>, Nullish> extends never ? never : undefined;

/** The type of a property, and `undefined` if a read may not get as far. */
export interface Access<Value, Absent> {
  value: Value;
  absent: Absent;
}

/**
 * The type at `Keys` as the compiler writes it, such as `T['server']['port']`, or `false` where an
 * indexed access would not be exact.
 */
export type Indexed<T, Keys, Now, Absent = never> = Keys extends readonly [infer Key, ...infer Rest]
  ? IsOpen<Key, Now> extends true
    ? OpenKeyStep<
        Absence<T, Now> extends never ? T : T & {},
        Key,
        Rest,
        Now,
        Absent | Absence<T, Now>
      >
    : IsOpen<T, Now> extends true
      ? OpenRootStep<T, Without<T, Nullish, Now>, Key, Rest, Now, Absent>
      : Indexed<Step<T, Key>, Rest, Now, Absent>
  : Keys extends readonly []
    ? Access<T, Absent>
    : false;

type OpenKeyStep<T, Key, Rest, Now, Absent> =
  Fits<Key, keyof T, Now> extends true
    ? Indexed<Index<T, Key, Now>, Rest, Now, Absent | Gaps<Constraint<T, Now>>>
    : false;

/** An entry of a dictionary or an array may be missing. */
type Gaps<T> = true extends HasEntries<T> ? undefined : never;

type OpenRootStep<Whole, T, Key, Rest, Now, Absent> =
  IsDeclared<Constraint<T, Now>, Key> extends true
    ? Fits<Key, keyof T, Now> extends true
      ? Indexed<Index<T, Key, Now>, Rest, Now, Absent | Absence<Whole, Now>>
      : false
    : false;

/** An index signature does not require its keys, even under `Required`. */
type IsDeclared<T, Key> =
  IsHole<Key> extends true ? false : Required<T> extends Holder<Key & PropertyKey> ? true : false;
