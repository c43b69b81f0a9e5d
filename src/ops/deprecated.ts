// Constants, since a tag on `export { pickFrom as pick }` is lost when the declarations are bundled.
import { omitFrom, pickFrom } from './pick-from';
import { isPresent } from './type-checks';

/** @deprecated Use `pickFrom`. The `pick` of `keytrail` takes other arguments. */
export const pick: typeof pickFrom = pickFrom;

/** @deprecated Use `omitFrom`. The `omit` of `keytrail` takes other arguments. */
export const omit: typeof omitFrom = omitFrom;

/** @deprecated Use `isPresent`. The `hasValue` of `keytrail` takes no selector. */
export const hasValue: typeof isPresent = isPresent;
