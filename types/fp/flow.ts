import type { EveryValue } from '../compiler/any';
import type { TypeFunction } from '../compiler/type-function';
import type { Returns } from '../core/read/callback';

/** A function of one value. As a method, it takes any parameter type, and gives an untyped one `unknown`. */
export type Unary = { step(data: unknown): unknown }['step'];

/**
 * The other steps of a flow whose data is not known yet: it has no context, and starts with a step
 * that waits for its data. Any other flow is left to the signatures that type each step from the one
 * before. This one then takes too many arguments, which keeps it out of their errors.
 */
export type LaterSteps<T, First, Rest extends unknown[]> = EveryValue extends T
  ? First extends Waiting
    ? Rest
    : TooMany
  : TooMany;

/** It is also the default of `First`, which stands for a call that the compiler has yet to read. */
export type Waiting = Unary & { readonly '~types': TypeFunction };

type TooMany = [never, never, never, never, never, never, never, never, never, never];

/** What comes out when data of the type `T` passes through `Steps`. */
export type Flowed<T, Steps> = Steps extends readonly [infer First, ...infer Rest]
  ? Flowed<Returns<First, T>, Rest>
  : T;

/** Why the first step that does not take its data refuses it, or `never`. */
export type FlowProblem<T, Steps> = Steps extends readonly [infer First, ...infer Rest]
  ? First extends (data: T) => unknown
    ? FlowProblem<Returns<First, T>, Rest>
    : First extends { readonly '~types': infer Types extends { problem: unknown } }
      ? FlowReason<(Types & { input: T })['problem'], First, T>
      : FlowReason<never, First, T>
  : never;

type FlowReason<Reason, Step, T> = [Reason] extends [never]
  ? { step: Step; cannotTake: T }
  : Reason;
