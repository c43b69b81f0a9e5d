/**
 * A function of types, since a generic type cannot be passed as an argument.
 *
 *     interface Listing extends TypeFunction { result: this['input'][] }
 *
 * In a member of an intersection, `this` is the whole intersection. So in
 * `Listing & { input: string }`, `this['input']` is `unknown & string`, and `result` is `string[]`.
 */
export interface TypeFunction {
  input: unknown;
  result: unknown;
}
