import type { Uninferred } from './generic';
import type { Called } from './step';
import type { IsPath, Mode, Quick, Route, Walk } from './walk';

/**
 * The type at a path, as optional chaining gives it, or `never` for a wrong path.
 *
 * @example
 * type City = Get<{ homes: { city: string }[] }, 'homes[0].city'>; // string | undefined
 */
export type Get<T, P> = P extends unknown
  ? Quick<T, P> extends { key: infer Key; value: infer Value }
    ? // `Key` is not inferred while the root is a type parameter. `Read` alone then gives the type.
      Key extends string
      ? Value
      : never
    : Read<T, P>
  : never;

/** `Get` by the general walk. */
export type Read<T, P, How extends Mode = 'read'> = P extends readonly []
  ? undefined
  : IsPath<T, P, How> extends true
    ? Walk<T, Route<T, P>, How>
    : never;

/** `Value` without `undefined`. */
export type Defined<Value> = Value extends undefined | void ? never : Value;

/** `Value` with `Fallback` in the place of `undefined`. A fallback that fits the rest adds nothing. */
export type WithDefault<Value, Fallback> = [Fallback] extends [Defined<Value>]
  ? Defined<Value>
  : Defined<Value> | (undefined extends Value ? Uninferred<Fallback> : never);

/** `Value` or `Fallback`. A fallback that fits `Value` adds nothing. */
export type WithFallback<Value, Fallback> = [Fallback] extends [Value]
  ? Value
  : Value | Uninferred<Fallback>;

/** Takes anything. Its literals and tuple keep those of an argument from widening, at any depth. */
export type Exact =
  '' | 0 | 0n | boolean | [] | Exact[] | { [key: string]: Exact } | {} | null | undefined;

/** Beside a default's own type, gives a function passed as default the types of its parameters. */
export type LikeFunctionAt<T, P> = NoInfer<Get<T, P> & Function>;

/** What `result` returns. The fallback stands in for a missing property, not for what a call returns. */
export type Result<T, P, Fallback = undefined> = P extends unknown
  ? Read<T, P, 'call'> extends infer Value
    ? undefined extends Value
      ? WithFallback<Called<Defined<Value>>, Called<Fallback>>
      : Called<Value>
    : never
  : never;
