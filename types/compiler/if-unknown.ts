/**
 * `Then` for `unknown` and `any`, and else `Otherwise`. A type parameter counts as `Otherwise` while
 * it is open, where a plain condition would stand for both. `Phase` says how.
 */
export type IfUnknown<T, Then, Otherwise> = [T, 0] extends [unknown, infer Filled]
  ? Filled extends 0
    ? unknown extends T
      ? Then
      : Otherwise
    : Otherwise
  : never;
