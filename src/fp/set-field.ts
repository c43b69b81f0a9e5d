import type { PathInput } from '../../types/keys';
import { ownKeys } from '../core/container';
import { isPlainObject } from '../core/kind';
import { get } from '../verbs/get';
import { curry } from './curry';
import type { Transformer } from './field';
import { changeField, isFound } from './field';

/**
 * Stores what `transformer` makes of the whole item.
 *
 * @example
 * pipe(box, setField('area', ({ width, height }) => width * height));
 */
export const setField = /* @__PURE__ */ curry<'setField'>(
  (path: PathInput, transformer: Transformer, item: unknown) =>
    changeField(item, path, () => transformer(item)),
);

/**
 * Like `setField`, but only where the path is empty: `undefined`, `null`, `''`, `[]` or `{}`.
 *
 * @example
 * pipe(user, addField('nickname', ({ name }) => name));
 */
export const addField = /* @__PURE__ */ curry<'addField'>(
  (path: PathInput, transformer: Transformer, item: unknown) =>
    changeField(item, path, () => transformer(item), isEmpty),
);

/**
 * Like `setField`, but only where the path holds something other than `undefined`.
 *
 * @example
 * pipe(order, setFieldHas('total', ({ net, tax }) => net + tax));
 */
export const setFieldHas = /* @__PURE__ */ curry<'setFieldHas'>(
  (path: PathInput, transformer: Transformer, item: unknown) =>
    changeField(item, path, () => transformer(item), isFound),
);

/**
 * Like `setField`, but only if `check` takes the item.
 *
 * @example
 * pipe(order, setFieldWhen('discount', () => 0.1, ({ net }) => net > 100));
 */
export const setFieldWhen = /* @__PURE__ */ curry<'setFieldWhen'>(
  (path: PathInput, transformer: Transformer, check: Transformer, item: unknown) =>
    changeField(
      item,
      path,
      () => transformer(item),
      () => check(item),
    ),
);

/**
 * Stores what `transformer` makes of the value at `withPath`.
 *
 * @example
 * pipe(post, setFieldWith('slug', 'title', (title) => title.toLowerCase()));
 */
export const setFieldWith = /* @__PURE__ */ curry<'setFieldWith'>(
  (path: PathInput, withPath: PathInput, transformer: Transformer, item: unknown) =>
    changeField(item, path, () => transformer(get(item, withPath))),
);

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isPlainObject(value) ? ownKeys(value).length === 0 : value == null || value === '';
}
