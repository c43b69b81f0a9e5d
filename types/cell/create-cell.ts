import type { EveryValue } from '../compiler/any';
import type { Exact } from '../compiler/inference';
import type { AsNow } from '../compiler/now';
import type { Phase } from '../compiler/phase';
import type { PathInput } from '../core/path/keys';
import type { Schema, SchemaInput } from '../core/read/check';
import type { CheckedPath } from '../core/read/checked-path';
import type { LikeValueAt, ValueAt } from '../core/read/get';
import type { WithDefault } from '../core/value/defined';
import type { Primitive } from '../core/value/kind';
import type { NewCopyValue } from '../core/write/new-value';
import type { Removable } from '../core/write/permitted';
import type { Rewritable } from '../core/write/rewritten';
import type { CopyUpdater, CurrentValue } from '../core/write/update';

/**
 * An immutable value that is read, changed and watched by path. Its functions need no `this`.
 * The form without a path comes last in each, since that is the one seen when it is passed on.
 */
export interface Cell<in out T> {
  /**
   * Reads the value at a path.
   *
   * @example
   * cell.get('db.port');
   */
  get<const P extends PathInput>(this: void, path: CheckedPath<T, P>): ValueAt<T, P>;
  /**
   * Reads the value at a path, with a default in the place of `undefined`.
   *
   * @example
   * cell.get('db.port', 5432);
   */
  get<const P extends PathInput, Fallback extends Exact>(
    this: void,
    path: CheckedPath<T, P>,
    fallback: Fallback | LikeValueAt<T, P>,
  ): WithDefault<ValueAt<T, P>, Fallback>;
  /** The whole value. It is the same object until something changes. */
  get(this: void): T;

  /**
   * Stores a value at a path, copying its parents.
   *
   * @example
   * cell.set('db.port', 6543);
   */
  set<const P extends PathInput>(
    this: void,
    path: CheckedPath<T, P>,
    value: NewCopyValue<T, P>,
  ): void;
  /** Replaces the whole value. */
  set(this: void, value: T): void;

  /**
   * Stores what `updater` makes of the value at a path.
   *
   * @example
   * cell.update('visits', (visits) => visits + 1);
   */
  update<const P extends PathInput>(
    this: void,
    path: CheckedPath<T, P>,
    updater: CopyUpdater<T, P>,
  ): void;
  /** Replaces the whole value with what `updater` makes of it. */
  update(this: void, updater: (current: T) => NextValue<T>): void;

  /**
   * Deletes the property at a path. In an array it leaves a hole.
   *
   * @example
   * cell.unset('session.token');
   */
  unset<const P extends PathInput>(this: void, path: CheckedPath<T, P> & Removable<T, P>): void;

  /**
   * Stores `next` only if the value at a path is `expected`, by `Object.is`. Returns whether it did.
   *
   * @example
   * if (cell.compareAndSet('job.state', 'idle', 'running')) start();
   */
  compareAndSet<const P extends PathInput>(
    this: void,
    path: CheckedPath<T, P>,
    expected: CurrentValue<T, P> | NewCopyValue<T, P> | LikeValueAt<T, P>,
    next: NewCopyValue<T, P>,
  ): boolean;
  /** Replaces the whole value only if it is `expected`. Returns whether it did. */
  compareAndSet(this: void, expected: T, next: T): boolean;

  /**
   * Calls `listener` whenever the value at a path has changed. Returns the function that stops it.
   *
   * @example
   * const stop = cell.watch('db.port', (port, previous) => reconnect(port));
   */
  watch<const P extends PathInput>(
    this: void,
    path: CheckedPath<T, P>,
    listener: CellListener<ValueAt<T, P>>,
  ): () => void;

  /**
   * Calls `listener` after every change. Returns the function that stops it.
   *
   * @example
   * const stop = cell.subscribe((next) => save(next));
   */
  subscribe(this: void, listener: CellListener<T>): () => void;

  /**
   * Makes the writes of `run` as one change, or none if it throws. Returns what `run` does.
   *
   * @example
   * cell.batch(() => {
   *   cell.set('range.min', 10);
   *   cell.set('range.max', 20);
   * });
   */
  batch<Result>(this: void, run: () => Result): Result;
}

/** What an updater of the whole value returns. Generic code returns a `T`. */
export type NextValue<T> = NextValuePhases<T>[Phase<T>];

interface NextValuePhases<in out T> {
  known: Promise<never> extends T ? Unpromised<T> : T;
  open: T;
}

/**
 * A promise fits `{}`, `object` and `Record<string, any>`, so the result of an `async` updater would
 * become the value. A cell that is meant for promises, or for anything, takes one.
 */
type Unpromised<T> = EveryValue extends T
  ? T
  : [Extract<T, PromiseLike<unknown>>] extends [never]
    ? T & (NotPromise | Primitive | null | undefined)
    : T;

/** Data may have a key named `then`, so this refuses only what also has `finally`. */
type NotPromise = object & ({ then?: undefined } | { finally?: undefined });

export type CellListener<Value> = (next: Value, previous: Value) => void;

export interface CellOptions<T, Checker extends Schema = Schema> {
  /** A predicate or a Standard Schema that the initial value and every change must pass. */
  validate?: Checker | ((value: T) => boolean) | undefined;
}

/** What a cell holds: what its schema takes, and not what that makes of it, or else the type of the initial value. */
export type CellValue<T, Checker> =
  EveryValue extends SchemaInput<Checker> ? Rewritable<T, AsNow<Checker>> : SchemaInput<Checker>;

/** A value of no known type, such as parsed JSON, is left to the schema to check. */
export type InitialValue<T, Checker> =
  EveryValue extends SchemaInput<Checker> ? T : EveryValue extends T ? T : SchemaInput<Checker>;
