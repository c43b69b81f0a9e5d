import type { PathInput } from '../../types/core/path/keys';
import { get } from '../verbs/get';
import { curry } from './curry';
import type { Transformer } from './field';
import { checked, fieldOf, isFound } from './field';

/**
 * What `transformer` makes of the value at the path.
 *
 * @example
 * doProp(Math.abs, 'offset', { offset: -2 }); // 2
 */
export const doProp = /* @__PURE__ */ curry<'doProp'>(
  (transformer: Transformer, path: PathInput, item: unknown) =>
    checked(transformer, path)(get(item, path)),
);

/**
 * `doProp` that takes the path first.
 *
 * @example
 * propDo('offset', Math.abs, { offset: -2 }); // 2
 */
export const propDo = /* @__PURE__ */ curry<'propDo'>(
  (path: PathInput, transformer: Transformer, item: unknown) =>
    checked(transformer, path)(get(item, path)),
);

/**
 * `doProp` that takes the path last.
 *
 * @example
 * doPropOf(Math.abs, { offset: -2 })('offset'); // 2
 */
export const doPropOf = /* @__PURE__ */ curry<'doPropOf'>(
  (transformer: Transformer, object: unknown, path: PathInput) =>
    checked(transformer, path)(get(object, path)),
);

/**
 * Whether the value at the path is a function.
 *
 * @example
 * plugins.filter(hasMethodAt('hooks.start'));
 */
export const hasMethodAt = /* @__PURE__ */ curry<'hasMethodAt'>(
  (path: PathInput, item: unknown) => typeof get(item, path) === 'function',
);

/**
 * `hasMethodAt` that takes the path last.
 *
 * @example
 * hasMethodOf(plugin)('hooks.start');
 */
export const hasMethodOf = /* @__PURE__ */ curry<'hasMethodOf'>(
  (object: unknown, path: PathInput) => typeof get(object, path) === 'function',
);

/**
 * What `transformer` makes of the value at the path, or the item itself if that is `undefined`.
 *
 * @example
 * pipe(response, transformHas('data', (data) => data.user));
 */
export const transformHas = /* @__PURE__ */ curry<'transformHas'>(
  (path: PathInput, transformer: Transformer, item: unknown) => {
    checked(transformer, path);
    const value = fieldOf(item, path);
    return isFound(value) ? transformer(value) : item;
  },
);
