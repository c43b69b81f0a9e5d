import type { PathInput } from '../../types/core/path/keys';
import { type Container, isContainer, ownKeys } from '../core/value/container';
import { copyParent } from '../core/value/copy';
import { changeInCopy } from '../core/write/copy-field';
import { get } from '../verbs/get';
import { curry } from './curry';
import { checked, type Transformer } from './field';

/**
 * Returns a copy with the properties of `source` on top. It is shallow.
 *
 * @example
 * mergeWith({ zoom: 2 }, { pan: 0, zoom: 1 }); // { pan: 0, zoom: 2 }
 */
export const mergeWith = /* @__PURE__ */ curry<'mergeWith'>((source: unknown, item: unknown) =>
  merge(item, source),
);

/**
 * Returns a copy with the properties that `transformer` makes of the item on top.
 *
 * @example
 * pipe(box, mergeFields(({ width, height }) => ({ area: width * height })));
 */
export const mergeFields = /* @__PURE__ */ curry<'mergeFields'>(
  (transformer: Transformer, item: unknown) => merge(item, checked(transformer, [])(item)),
);

/**
 * Like `mergeFields`, but `transformer` gets the value at `withPath`.
 *
 * @example
 * pipe(repo, mergeFieldsWith('owner', ({ login }) => ({ login })));
 */
export const mergeFieldsWith = /* @__PURE__ */ curry<'mergeFieldsWith'>(
  (withPath: PathInput, transformer: Transformer, item: unknown) =>
    merge(item, checked(transformer, withPath)(get(item, withPath))),
);

function merge(item: unknown, source: unknown): Container {
  const merged = isContainer(item) ? copyParent(item, []) : {};
  const top: Container = Object(source);
  for (const key of ownKeys(top))
    changeInCopy(merged, isContainer(item) ? item : merged, key, top[key], [key]);
  return merged;
}
