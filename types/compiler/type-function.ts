/** A function of types. `result` is written in terms of `this['input']`, which a caller fills in. */
export interface TypeFunction {
  input: unknown;
  result: unknown;
}
