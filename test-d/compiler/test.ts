// These tests are compiled and never run. For each compile error, scripts/check-tricks.ts prints the
// name of the `test` that it is in.

/** `name` is the trick, a colon, and the behaviour of the compiler that it relies on. */
export declare function test(name: `${string}: ${string}`, body: () => unknown): void;

/** Compiles only if the two types are identical. That can also be asked of type parameters. */
export declare function same<Actual, Expected>(
  ...differs: (<Any>() => Any extends Actual ? 1 : 2) extends <Any>() => Any extends Expected
    ? 1
    : 2
    ? []
    : [actual: Actual, expected: Expected]
): void;

/** A value of any type, to assign or to pass. */
export declare function some<Type>(): Type;
