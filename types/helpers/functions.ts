import type { AnyFunction } from '../core/value/kind';

/** What the host's `setTimeout` returns: a number in a browser, an object in Node. */
export type TimerId = typeof globalThis extends { setTimeout: (...args: never) => infer Id }
  ? Id
  : unknown;

export interface ThrottleOptions {
  /** Whether to run at the start of a burst of calls. The default is `true` only for `throttle`. */
  leading?: boolean;
  /** Whether to run at its end, if a call is waiting. The default is `true`. */
  trailing?: boolean;
}

export interface DebounceOptions extends ThrottleOptions {
  /** The most milliseconds for which a run is put off. */
  maxWait?: number;
}

/** What `debounce` and `throttle` return. A call gives the result of the last run, if there was one. */
export interface Debounced<Args extends unknown[], Result, This = unknown> {
  (this: This, ...args: Args): Result | undefined;
  /** Drops the waiting call. */
  cancel(this: void): void;
  /** Runs the waiting call now. */
  flush(this: void): Result | undefined;
}

/** What `memoize` returns. */
export interface Memoized<Args extends unknown[], Result, Key = Args[0], This = unknown> {
  (this: This, ...args: Args): Result;
  /** The results so far. It starts as a `Map`, and can be replaced. */
  cache: MemoCache<Key, Result>;
}

/** As much of a `Map` as a cache needs, so that a `WeakMap` or a bounded cache fits. */
export interface MemoCache<Key, Result> {
  has(key: Key): boolean;
  get(key: Key): Result | undefined;
  set(key: Key, result: Result): unknown;
  delete(key: Key): boolean;
  clear?(): void;
}

/** What the handlers of a `dispatcher` give. Only the last one's `null` or `undefined` comes out. */
export type Dispatched<First, Others extends AnyFunction[]> = Others extends [
  ...AnyFunction[],
  infer Last extends AnyFunction,
]
  ? Exclude<First | ReturnType<Others[number]>, null | undefined | void> | ReturnType<Last>
  : First | ReturnType<Others[number]>;

/** A step of `actions`: from a state to an answer and the next state. */
export type StateAction<State, Answer> = (state: State) => { answer: Answer; state: State };

/** The answers that `actions` keeps. */
export type AnswersOf<Steps extends readonly ((state: never) => { answer: unknown })[]> = Exclude<
  ReturnType<Steps[number]>['answer'],
  null | undefined | void
>[];
