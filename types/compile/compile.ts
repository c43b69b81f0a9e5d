import type { Exact, Once } from '../compiler/inference';
import type { HasPath, ValueLater } from '../core/read/bind-path';
import type { Narrowed } from '../core/read/exists';
import type { WithDefault } from '../core/value/defined';
import type { NewValue } from '../core/write/new-value';
import type { Writable } from '../core/write/permitted';

/** The accessors for the path `P`. Each checks the path against the object that it is given. */
export interface Compiled<P> {
  /** Exists only in the types. As `ByStructure` does, it has two of these compared by their members. */
  '~types'?(...rest: P & unknown[]): void;
  get: Compiled.Getter<P>;
  has: Compiled.Tester<P>;
  set: Compiled.Setter<P>;
}

/** Names for the accessors, which a user's declaration needs for one that is passed on alone. */
export declare namespace Compiled {
  type Getter<P> = {
    <T, Call = unknown>(object: T & HasPath<T, P>): ValueLater<T, P, Call>;
    <T, Fallback extends Exact, Call = unknown>(
      object: T & HasPath<T, P>,
      fallback: Fallback,
    ): WithDefault<ValueLater<T, P, Call>, Fallback>;
  };
  type Tester<P> = <T>(
    object: T & HasPath<T, P>,
  ) => object is Narrowed<T, P, 'own'> & HasPath<T, P>;
  type Setter<P> = <T>(
    object: T & HasPath<T, P> & Writable<T, P>,
    value: Once<T, NewValue<T, P>>,
  ) => T;
}
