import type { WhenGeneric } from './generic';
import type { IsDynamic, IsHole, KeysOf } from './keys';
import type { DeclaredKeys, Missing, Step } from './step';
import type { Builtin, Suggest } from './suggest';
import type { End, Entered, IsPath, Mode, Quick, Walk } from './walk';

/**
 * The type of a path parameter. It takes `P` when that is a path into `T`, and otherwise lists the
 * paths that exist where `P` goes wrong, which gives both the error and the completions.
 *
 * @example
 * const read = <T, const P extends PathInput>(object: T, path: CheckedPath<T, P>): Get<T, P> =>
 *   get(object, path);
 */
export type CheckedPath<T, P> = [P] extends [never]
  ? P
  : NoInfer<CheckEach<T, P> | ByConstraint<T, P>['path']>;

/**
 * `CheckedPath` without its alias, for our own signatures. For a parameter type that has one, the
 * compiler works out its variance before every completion, which is most of the wait. Users need
 * the alias, since their declaration files must name the type.
 */
export interface PathParameter<T, P> {
  path: [P] extends [never] ? P : NoInfer<CheckEach<T, P> | ByConstraint<T, P>['path']>;
}

// `P` is inferred from the bare branch above, which also lets `const P` read an array as a tuple.
type CheckEach<T, P> = P extends string
  ? string extends P
    ? P
    : Quick<T, P> extends { alone: true }
      ? P
      : Quick<T, P> extends false
        ? Checked<T, P>
        : P | Siblings<T, P, Quick<T, P>>
  : IsDynamic<P> extends true
    ? P
    : Checked<T, P>;

/** The type of a path parameter that may name new keys. It takes any path, and completes known ones. */
export type OpenPath<T, P> = [P] extends [never]
  ? P
  : P | NoInfer<P extends string ? (string extends P ? never : Suggest<T, P>) : never>;

/** `CheckedPath` for `result`, whose paths lead through what functions return. */
export type CheckedResultPath<T, P> = [P] extends [never]
  ? P
  : NoInfer<P extends unknown ? (IsDynamic<P> extends true ? P : Checked<T, P, 'call'>) : never>;

// Neither branch may distribute or infer: a call whose root is a type parameter leaves the
// condition open, and compiles only because the compiler then tries the argument on both branches.
type Checked<T, P, How extends Mode = 'read'> = [IsPath<T, P, How>] extends [true]
  ? P | Beside<T, P, How>
  : Instead<P, Suggest<T, P, How>> | WhenGeneric<IsPath<T, P, How>, Chain<T, KeysOf<P>, P>>;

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

/**
 * Checks a path against the constraint of a type parameter. An indexed access is the one kind of
 * parameter type that the compiler resolves by the constraint.
 */
type Chain<T, Keys, P> = Keys extends readonly [infer Key, ...infer Rest]
  ? Rest extends []
    ? (T extends unknown ? { path: [Missing<T, Key>] extends [never] ? P : never } : never)['path']
    : Chain<Step<T, Key>, Rest, P>
  : never;

/** Checks a path that is a type parameter by its constraint. For any other path it is `never`. */
type ByConstraint<T, P> = [P, 0] extends [never, 1]
  ? (P extends unknown ? { path: CheckEach<T, P> } : never) | { path: keyof T }
  : { path: never };

/** What a path that exists but does not suit the function is compared with. The error shows why. */
export interface Refused<Reason> {
  readonly refused: Reason;
}

/** Joined to a path parameter by `&`, refuses the path for `Reason`, unless that is `never`. */
export type Unless<Reason> = [Reason] extends [never]
  ? unknown
  : Refused<Reason> | WhenGeneric<Reason, unknown>;
