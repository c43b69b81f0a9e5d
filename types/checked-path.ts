import type { Constraint } from './compiler/constraint';
import type { Fits, IsKeyof } from './compiler/now';
import type { Phase } from './compiler/phase';
import type { IsDynamic, IsHole, IsRunTime, KeysOf, PathInput } from './keys';
import type { PathInto } from './path-into';
import type { Refused } from './refused';
import type { KnownPath, KnownRoot } from './stand-in';
import type { DeclaredKeys, IsOpaque } from './step';
import type { Builtin, Correction, Suggest } from './suggest';
import type { End, Entered, IsPath, Mode, Quick, Walk } from './walk';

/**
 * The type of a path parameter. It takes `P` when that is a path into `T`, and otherwise lists the
 * paths that were probably meant, which gives both the error and the completions.
 *
 * @example
 * const read = <T, const P extends PathInput>(object: T, path: CheckedPath<T, P>) =>
 *   get(object, path);
 */
export type CheckedPath<T, P> = [P, 0] extends [never, 1]
  ? // Never taken. `P` is inferred from here, and `const P` reads an array as a tuple for it.
    P
  : NoInfer<PathCheck<T, P, never>[Phase<P>]>;

/**
 * `CheckedPath` in our own signatures. Under another name, `T` is inferred from the object alone, and
 * not from a `CheckedPath` that a wrapper passes on.
 */
export type PathIn<T, P> = CheckedPath<T, P>;

interface PathCheck<in out T, in out P, in out Now> {
  known: CheckPath<T, P, Now>;
  get open(): Constraint<P, Now> & PathInto<T, unknown>;
  set open(path: OpenPaths<T, P, CheckPath<T, Constraint<P, Now>, Now>, Now>);
}

/**
 * What a path parameter takes while `P` is a type parameter: a key of `T`, a path that was checked
 * against `T`, or what passes the check `ByConstraint` and was not made for another type.
 */
export type OpenPaths<T, P, ByConstraint, Now> =
  | keyof (T & {})
  | PathInto<T & {}, unknown>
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
    : // `Alone` is not inferred off the fast lane, nor while the walk waits for a type parameter.
      [Quick<T, P>] extends [{ alone: infer Alone }] | object | Now
      ? Alone extends true
        ? P
        : Alone extends false
          ? Taken<P, Quick<T, P>> | Siblings<T, P, Quick<T, P>>
          : Checked<KnownRoot<T, P, Now>, P>
      : never
  : CheckKeys<T, P, KnownPath<P, Now>, Now>;

type CheckKeys<T, P, Known, Now> =
  true extends IsDynamic<Known> ? P : Checked<KnownRoot<T, P, Now>, Known>;

/** A dictionary has the key `''`, but an editor should not offer it. */
type Taken<P, Last> = Last extends { parent: infer Parent; key: '' }
  ? '' extends NamedKeys<Parent>
    ? P
    : P & { length: number }
  : P;

/** The type of a path parameter that may name new keys. It takes any path, and completes known ones. */
export type AnyPath<T, P> = [P, 0] extends [never, 1]
  ? P
  : NoInfer<AnyPathCheck<T, P, never>[Phase<P>]>;

interface AnyPathCheck<in out T, in out P, in out Now> {
  known:
    | P
    | (P extends string ? (string extends P ? never : Suggest<KnownRoot<T, P, Now>, P>) : never);
  open: PathInput;
}

/** `CheckedPath` for `result`, whose paths lead through what functions return. */
export type ResultPath<T, P> = [P, 0] extends [never, 1]
  ? P
  : NoInfer<ResultPathCheck<T, P, never>[Phase<P>]>;

interface ResultPathCheck<in out T, in out P, in out Now> {
  known: CheckCalls<T, KnownPath<P, Now>, Now>;
  open: OpenPaths<T, P, this['known'], Now>;
}

type CheckCalls<T, P, Now> = P extends unknown
  ? IsRunTime<P> extends true
    ? P
    : Checked<KnownRoot<T, P, Now, 'call'>, P, 'call'>
  : never;

type Checked<T, P, How extends Mode = 'read'> =
  IsPath<T, P, How> extends true ? P | Beside<T, P, How> : Instead<P, Correction<T, P, How>>;

/** A hole in a suggestion could swallow the typo, as `` `a.${string}.b` `` takes `'a.x.typo.b'`. */
export type Instead<P, Suggestions> = [P] extends [Suggestions]
  ? Refused<'there is no such path'>
  : Suggestions;

/** What to offer besides a valid path off the fast lane. */
type Beside<T, P, How extends Mode> = P extends `${string}[`
  ? Suggest<T, P, How>
  : P extends readonly [...infer Above, infer Key extends string]
    ? readonly [
        ...Above,
        NamedKeys<Exclude<Entered<Walk<T, Above, How>, How>, Builtin>> & `${Key}${string}`,
      ]
    : IsHole<P> extends false
      ? KeysOf<P> extends [...infer Above, infer Key extends string]
        ? Siblings<T, P, End<Entered<Walk<T, Above, How>, How>, Key>, How>
        : never
      : never;

/** The longer keys that start with the last one, so that `max` still completes to `maxHold`. */
type Siblings<T, P, Last, How extends Mode = 'read'> = Last extends {
  parent: infer Parent;
  key: infer Key extends string;
}
  ? Longer<T, P, Parent, Suffix<NamedKeys<Parent> & `${Key}${string}`, Key>, How>
  : never;

type NamedKeys<T> = T extends unknown
  ? string extends keyof T
    ? DeclaredKeys<T>
    : keyof T
  : never;

type Suffix<Keys, Key extends string> = Keys extends `${Key}${infer Rest}`
  ? Exclude<Rest, ''>
  : never;

// Appending is far cheaper than `Suggest`, which is needed only to quote keys or leave out methods.
type Longer<T, P, Parent, Rest extends string, How extends Mode> = [Rest] extends [never]
  ? never
  : [
        | Extract<Parent, Builtin>
        | Extract<Rest, `${string}${'.' | '[' | ']'}${string}`>
        | Extract<P, `${string}]`>,
      ] extends [never]
    ? `${P & string}${Rest}`
    : Suggest<T, P, How>;

/** `P` for a `CheckedPath<T, P>` that was inferred whole, as an element of a list is. */
export type Unchecked<Argument, Now> = [Argument] extends
  | [CheckedPath<infer _Root, infer P>]
  | object
  | Now
  ? P
  : never;
