/**
 * A parameter from which `P` is inferred, and which is `Check` once it has been, has this form:
 *
 *     [P, 0] extends [never, 1] ? Inferred<P> : [P, 0] extends [never, 1] ? P : Check
 *
 * The conditions are never true, but the compiler infers from every branch, and `const P` reads an
 * array as a tuple for them. There is one on each side since the compiler pairs the branches off with
 * those of an argument that is itself a condition, such as `Exclude<keyof T, 'id'>`.
 * The form is spelled out each time, since a shared alias would replace the type's name in messages.
 */
export type Inferred<P> = [P, 0] extends [never, 1] ? P : never;
