import type { CheckEach } from './check';

/**
 * The type of a selector parameter. It takes `P` when each of its parts can match in `T`, and
 * otherwise lists what exists where `P` goes wrong, which gives both the error and the completions.
 *
 * @example
 * const first = <T, const P extends PathInput>(object: T, selector: CheckedSelector<T, P>) =>
 *   select(object, selector).at(0);
 */
export type CheckedSelector<T, P> = [P] extends [never]
  ? P
  : NoInfer<CheckEach<T, P> | ByConstraint<T, P>['selector']>;

/** `CheckedSelector` without its alias, for our own signatures. `PathParameter` says why. */
export interface SelectorParameter<T, P> {
  selector: [P] extends [never] ? P : NoInfer<CheckEach<T, P> | ByConstraint<T, P>['selector']>;
}

/** Checks a selector that is a type parameter by its constraint. For any other it is `never`. */
type ByConstraint<T, P> = [P, 0] extends [never, 1]
  ? P extends unknown
    ? { selector: CheckEach<T, P> }
    : never
  : { selector: never };
