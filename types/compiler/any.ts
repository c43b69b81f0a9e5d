/** Whether a type is `any`, the only one that can make `1` take `0`. */
export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/**
 * `EveryValue extends T` asks whether `T` takes every value, as `unknown` and `any` do.
 *
 * The usual test is `unknown extends T`. Without `strictNullChecks` the compiler reads that `unknown`
 * as `{}`, which also fits `{ name?: string }` and `Record<string, any>`. Paths into such types would
 * then go unchecked. There the test uses a union that only `unknown` and `any` take whole.
 */
export type EveryValue = IsNullChecked extends true ? unknown : void | symbol | object;

/** Whether the user's compiler has `strictNullChecks` on. */
export type IsNullChecked = undefined extends string ? false : true;

/**
 * `T`, ready for a question such as "has it this key?".
 *
 * Without `strictNullChecks`, `null` and `undefined` fit every type, so the answer for them would be
 * yes. `void` fits nothing, and takes their place. With the flag this is plain `T`, and costs nothing.
 */
export type Voided<T> = IsNullChecked extends true ? T : T extends null | undefined ? void : T;
