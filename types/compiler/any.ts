/**
 * Whether a type is `any`. No plain test tells, since `any` passes every one.
 *
 * For `string`, `1 & Type` is `never`, and for `unknown` it is `1`. Neither takes `0`. Only for
 * `any` is the intersection `any` again, which does.
 */
export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/**
 * `EveryValue extends T` asks whether `T` takes every value, as `unknown` and `any` do.
 *
 * The usual test is `unknown extends T`. Without `strictNullChecks` the compiler reads that
 * `unknown` as `{}`, and so it also fits `{ name?: string }` and `Record<string, any>`. Paths into
 * such types would go unchecked. For `{ name?: string }`, with the flag off:
 *
 * 1. `IsNullChecked` is `false`, so this type is `void | symbol | object`.
 * 2. `void` fits no object type, so the answer is no.
 * 3. For `unknown` and `any` all three members fit, so the answer is still yes.
 *
 * The rule: never write `unknown extends T`. Write `EveryValue extends T`.
 */
export type EveryValue = IsNullChecked extends true ? unknown : void | symbol | object;

/** Whether the user's compiler has `strictNullChecks` on. Without it, `undefined` is a string. */
export type IsNullChecked = undefined extends string ? false : true;

/**
 * `T`, ready for a question such as "does it have this key?".
 *
 * Without `strictNullChecks`, `null` and `undefined` fit every type. So
 * `null extends { name: unknown }` is true, and a path would go on below a missing value.
 * `Voided<null>` is `void`, which has no keys. With the flag this is plain `T`, and costs nothing.
 *
 * The rule: use it on a type that may be only `null` or `undefined`, before you test its shape.
 */
export type Voided<T> = IsNullChecked extends true ? T : T extends null | undefined ? void : T;
