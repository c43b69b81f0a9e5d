import type { Fits } from '../../compiler/now';
import type { Phase, Settled } from '../../compiler/phase';
import type { PathInto } from '../path/path-into';
import type { KnownPath } from '../read/stand-in';
import type { IsSelector } from './plan';

/**
 * One result for a plain path and an array for a selector. A `string` may be either.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type PerMatch<T, P, Result> =
  Phase<P> extends infer When ? PerMatchPhases<T, P, Result, 'now'>[Settled<When>] : never;

interface PerMatchPhases<in out T, in out P, in out Result, in out Now> {
  known: OneOrMany<IsSelector<P>, Result>;
  open: OneOrMany<IsMany<T, P, Now>, Result>;
}

/** A key or a stored path of a type parameter is taken for a plain path. */
export type IsMany<T, P, Now> =
  Fits<P, keyof (T & {}) | PathInto<T & {}, unknown>, Now> extends true
    ? false
    : IsSelector<KnownPath<P, Now>>;

export type OneOrMany<IsMany, Result> = IsMany extends true ? Result[] : Result;
