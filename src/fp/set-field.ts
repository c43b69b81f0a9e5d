import type { PathInput } from '../../types/core/path/keys';
import { ownKeys } from '../core/value/container';
import { isPlainObject } from '../core/value/kind';
import { get } from '../verbs/get';
import { curry } from './curry';
import type { Transformer } from './field';
import { changeField, checked, isFound } from './field';

/**
 * Stores what `transformer` makes of the whole item.
 *
 * @example
 * pipe(box, setField('area', ({ width, height }) => width * height));
 */
export const setField = /* @__PURE__ */ curry<'setField'>(
  (path: PathInput, transformer: Transformer, item: unknown) =>
    setFrom(item, item, path, transformer),
);

/**
 * Like `setField`, but only where the path is empty: `undefined`, `null`, `''`, `[]` or `{}`.
 *
 * @example
 * pipe(user, addField('nickname', ({ name }) => name));
 */
export const addField = /* @__PURE__ */ curry<'addField'>(
  (path: PathInput, transformer: Transformer, item: unknown) =>
    setFrom(item, item, path, transformer, isEmpty),
);

/**
 * Like `setField`, but only where the path holds something other than `undefined`.
 *
 * @example
 * pipe(order, setFieldHas('total', ({ net, tax }) => net + tax));
 */
export const setFieldHas = /* @__PURE__ */ curry<'setFieldHas'>(
  (path: PathInput, transformer: Transformer, item: unknown) =>
    setFrom(item, item, path, transformer, isFound),
);

/**
 * Like `setField`, but only if `check` takes the item.
 *
 * @example
 * pipe(order, setFieldWhen('discount', () => 0.1, ({ net }) => net > 100));
 */
export const setFieldWhen = /* @__PURE__ */ curry<'setFieldWhen'>(
  (path: PathInput, transformer: Transformer, check: Transformer, item: unknown) => {
    checked(check, path, 'check');
    return setFrom(item, item, path, transformer, () => check(item));
  },
);

/**
 * Stores what `transformer` makes of the value at `withPath`.
 *
 * @example
 * pipe(post, setFieldWith('slug', 'title', (title) => title.toLowerCase()));
 */
export const setFieldWith = /* @__PURE__ */ curry<'setFieldWith'>(
  (path: PathInput, withPath: PathInput, transformer: Transformer, item: unknown) =>
    setFrom(get(item, withPath), item, path, transformer),
);

/** Stores what `transformer` makes of `input`. */
function setFrom(
  input: unknown,
  item: unknown,
  path: PathInput,
  transformer: Transformer,
  applies?: Transformer,
): unknown {
  checked(transformer, path);
  return changeField(item, path, () => transformer(input), applies);
}

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isPlainObject(value) ? ownKeys(value).length === 0 : value == null || value === '';
}
