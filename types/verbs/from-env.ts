import type { EveryValue, IsNullChecked } from '../compiler/any';
import type { Bound } from '../compiler/constraint';
import type { Surely } from '../compiler/now';
import type { Phase, Settled } from '../compiler/phase';
import type { Refused } from '../compiler/refused';
import type { IsUnion } from '../compiler/union';
import type { KeysOf, KeyText, PathInput } from '../core/path/keys';
import type { ListedPath } from '../core/read/checked-list';
import type { Get } from '../core/read/get';
import type {
  AnyFunction,
  Builtin,
  HostObject,
  IsOpaque,
  Nullish,
  PrimitiveOf,
} from '../core/value/kind';
import type { Sections } from './layer';

/** Paths by the name of a variable. */
export type EnvNames = { readonly [variable: string]: PathInput };

/** `Names`, with each path checked against `T`. The first branch is never taken: `Names` is inferred from it. */
export type CheckedNames<T, Names> = [Names, 0] extends [never, 1]
  ? Names
  : { readonly [Variable in keyof Names]: CheckedName<T, Names[Variable]> };

type CheckedName<T, P> = EnvNamePhases<T, P, 'now'>[Phase<P>];

interface EnvNamePhases<in out T, in out P, in out Now> {
  known: Surely<IsUnsettable<Exclude<Get<T, P>, Nullish>>, Now> extends true
    ? Refused<'a variable cannot set a whole object or a function'>
    : ListedPath<T, P, Now>;
  open: ListedPath<T, P, Now>;
}

type IsUnsettable<Value> = [Value] extends [never]
  ? false
  : true extends IsOpaque<Value>
    ? false
    : [Value] extends [Sections<Value> | AnyFunction]
      ? true
      : false;

/**
 * What `fromEnv` returns: a part of `WithEnv<T, P>`, where `P` are the paths of `names`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type EnvLayer<T, P> = EnvPart<WithEnv<T, P>> & EnvMark<P>;

/**
 * Tells `overlay` to widen its result by this layer, and not to refuse it. It holds no data.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type EnvMark<P> = { readonly [Symbol.species]?: (path: P) => P };

/** @remarks Exported only so that declaration files can name it. */
export type EnvPart<T> = { -readonly [Key in keyof T]?: EnvPartOf<T[Key]> } & {};

type EnvPartOf<Value> = Value extends Sections<Value> ? EnvPart<Value> : Value;

/**
 * `T` once variables may have set its leaves. `P` are the paths of `names`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type WithEnv<T, P> =
  Phase<T> extends infer When ? WithEnvPhases<T, P, 'now'>[Settled<When>] : never;

interface WithEnvPhases<in out T, in out P, in out Now> {
  known: UnlessSame<T, AfterEnv<T, KeysIfAbsent<T, P>>>;
  open: AfterEnv<Bound<T, Now>, never>;
}

/** A type that takes all that may arrive keeps its name. */
type UnlessSame<T, Wider> = [Wider] extends [T] ? T : Wider;

/** The keys of each path that may lead to nothing. There no value tells a kind, so text arrives. */
type KeysIfAbsent<T, P> = P extends unknown
  ? IsNullChecked extends true
    ? undefined extends Get<T, P>
      ? Extract<KeysOf<P>, readonly [unknown, ...unknown[]]>
      : never
    : never
  : never;

/** The twin of `convert` in `src/core/env/convert.ts`. `Absent` are the rests of `KeysIfAbsent`. */
type AfterEnv<Value, Absent> = EveryValue extends Value
  ? Value
  : Value extends Nullish | bigint | symbol
    ? Value | string
    : Value extends string | number | boolean
      ? PrimitiveOf<Value, unknown>
      : Value extends readonly unknown[]
        ? ListAfterEnv<Value, PrimitiveOf<Value[number], unknown>>
        : Value extends AnyFunction
          ? Value
          : Value extends Sections<Value>
            ? { [Key in keyof Value]: KeyAfterEnv<Value, Key, RestsAfter<Absent, Key>> }
            : Value extends Builtin | HostObject | Error
              ? Value | string
              : Value;

/** An optional object that the base lacks is taken to have no key there, and so no variable. */
type KeyAfterEnv<Parent, Key extends keyof Parent, Absent> = [Required<Parent>[Key]] extends [
  Sections<Parent[Key]> | AnyFunction,
]
  ? AfterEnv<Required<Parent>[Key], Absent>
  : AfterEnv<Parent[Key], Absent> | ([] extends Absent ? string : never);

type RestsAfter<Keys, Key> = Keys extends readonly [infer First, ...infer Rest]
  ? KeyText<First> extends KeyText<Key>
    ? Rest
    : never
  : never;

/** Only a list of one kind has its elements checked. JSON may put anything in another. */
type ListAfterEnv<List, Kind> = List extends unknown[] ? OneKind<Kind>[] : readonly OneKind<Kind>[];

type OneKind<Kind> = [Kind] extends [never]
  ? unknown
  : true extends IsUnion<Kind extends boolean ? true : Kind>
    ? unknown
    : Kind;
