import type { TypeFunction } from '../collection/iteratee';

/** A function of one value. As a method, it takes any parameter type, and gives an untyped one `unknown`. */
export type Unary = { step(data: unknown): unknown }['step'];

/**
 * The other steps of a flow whose data is not known yet: it has no context, and starts with a step
 * that waits for its data. Any other flow is left to the signatures that type each step from the one
 * before. This one then takes too many arguments, which keeps it out of their errors.
 */
export type LaterSteps<T, First, Rest extends unknown[]> = unknown extends T
  ? First extends Waiting
    ? Rest
    : TooMany
  : TooMany;

/** It is also the default of `First`, which stands for a call that the compiler has yet to read. */
export type Waiting = Unary & { readonly '~types': TypeFunction };

type TooMany = [never, never, never, never, never, never, never, never, never, never];
