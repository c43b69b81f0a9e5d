import type { PathInput } from '../../types/core/path/keys';
import { assoc } from '../immutable';
import { curry } from './curry';

/**
 * Builds an object with `value` at the path.
 *
 * @example
 * createObj('owner.name', 'Ada'); // { owner: { name: 'Ada' } }
 */
export const createObj = /* @__PURE__ */ curry<'createObj'>((path: PathInput, value: unknown) =>
  assoc({}, path, value),
);

/**
 * `assoc` that takes the value last.
 *
 * @example
 * setIn('zoom', { pan: 0 }, 2); // { pan: 0, zoom: 2 }
 */
export const setIn = /* @__PURE__ */ curry<'setIn'>(
  (path: PathInput, object: unknown, value: unknown) => assoc(object, path, value),
);

/**
 * `assoc` that takes the value first and the path last.
 *
 * @example
 * setVal(2, { pan: 0 }, 'zoom'); // { pan: 0, zoom: 2 }
 */
export const setVal = /* @__PURE__ */ curry<'setVal'>(
  (value: unknown, object: unknown, path: PathInput) => assoc(object, path, value),
);

/**
 * `assoc` that takes the object first.
 *
 * @example
 * setState({ pan: 0 }, 'zoom', 2); // { pan: 0, zoom: 2 }
 */
export const setState = /* @__PURE__ */ curry<'setState'>(
  (object: unknown, path: PathInput, value: unknown) => assoc(object, path, value),
);
