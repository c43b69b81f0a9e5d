import type { PathInput } from '../../types/core/path/keys';
import { curry } from './curry';
import type { Transformer } from './field';
import { changeField, checked, isFound } from './field';

/**
 * Replaces the value at the path with what `transformer` makes of it, which may be of another type.
 *
 * @example
 * pipe(row, updateTo(Number, 'price'));
 */
export const updateTo = /* @__PURE__ */ curry<'updateTo'>(
  (transformer: Transformer, path: PathInput, item: unknown) =>
    changeField(item, path, checked(transformer, path)),
);

/**
 * Like `updateTo`, but only if `check` takes the value.
 *
 * @example
 * pipe(post, updateToWhen((tag) => [tag], isString, 'tags'));
 */
export const updateToWhen = /* @__PURE__ */ curry<'updateToWhen'>(
  (transformer: Transformer, check: Transformer, path: PathInput, item: unknown) =>
    changeField(item, path, checked(transformer, path), checked(check, path, 'check')),
);

/**
 * Like `updateTo`, but takes the path first, and leaves `undefined` as it is.
 *
 * @example
 * pipe(row, replaceField('closedAt', (text) => new Date(text)));
 */
export const replaceField = /* @__PURE__ */ curry<'replaceField'>(
  (path: PathInput, transformer: Transformer, item: unknown) =>
    changeField(item, path, checked(transformer, path), isFound),
);
