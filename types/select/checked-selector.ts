import type { CheckEach } from './check';

/**
 * The type of a selector parameter. It takes `P` when each of its parts can match in `T`, and
 * otherwise lists what exists where `P` goes wrong, which gives both the error and the completions.
 *
 * @example
 * const first = <T, const P extends PathInput>(object: T, selector: CheckedSelector<T, P>) =>
 *   select(object, selector).at(0);
 */
export type CheckedSelector<T, P> = Parameter<T, P>['selector'];

/**
 * A member of an interface has no alias. For a parameter type that has one, the compiler works out
 * how it varies with each type argument before every completion, which is most of the wait.
 * An import would bring the alias back, so this file stays out of the chunk shared with `ops`.
 */
interface Parameter<T, P> {
  selector: [P] extends [never] ? P : NoInfer<CheckEach<T, P> | ByConstraint<T, P>['selector']>;
}

/** Checks a selector that is a type parameter by its constraint. For any other it is `never`. */
type ByConstraint<T, P> = [P, 0] extends [never, 1]
  ? P extends unknown
    ? { selector: CheckEach<T, P> }
    : never
  : { selector: never };
