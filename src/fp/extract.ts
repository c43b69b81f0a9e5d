import type { PathInput } from '../../types/core/path/keys';
import type { Collection } from '../../types/core/value/elements';
import { readerOf } from '../core/read/bind-path';
import { type Container, define, ownKeys } from '../core/value/container';
import { elementsOf } from '../core/value/elements';
import { fileByKey } from '../core/value/grouping';
import { get } from '../verbs/get';
import { curry } from './curry';
import type { Transformer } from './field';
import { isFound } from './field';

/**
 * The first truthy value at one of the paths, or `undefined`.
 *
 * @example
 * pipe(user, findAt(['nickname', 'profile.name']));
 */
export const findAt = /* @__PURE__ */ curry<'findAt'>(
  (paths: readonly PathInput[], item: unknown) => firstAt(item, paths, Boolean),
);

/**
 * The first value at one of the paths that is neither `undefined` nor `''`. `0`, `false` and `null` count.
 *
 * @example
 * pipe(settings, findValueAt(['local.retries', 'global.retries']));
 */
export const findValueAt = /* @__PURE__ */ curry<'findValueAt'>(
  (paths: readonly PathInput[], item: unknown) =>
    firstAt(item, paths, (value) => isFound(value) && value !== ''),
);

/**
 * Builds an object of the keys of `selectors`. Each value is a path, or a function of the item.
 *
 * @example
 * pipe(repo, getFields({ login: 'owner.login', topics: (each) => each.topics.length }));
 */
export const getFields = /* @__PURE__ */ curry<'getFields'>(
  (selectors: Record<PropertyKey, PathOrFunction>, item: unknown) => {
    const fields: Container = {};
    for (const name of ownKeys(selectors)) define(fields, name, selectorOf(selectors[name])(item));
    return fields;
  },
);

/**
 * Builds an object with one entry for each element. Its key and its value are each a path or a function.
 *
 * @example
 * pipe(users, toObject('id', 'profile.name'));
 */
export const toObject = /* @__PURE__ */ curry<'toObject'>(
  (key: PathOrFunction, value: PathOrFunction, collection: Collection) => {
    const read = selectorOf(value);
    return fileByKey(elementsOf(collection), selectorOf(key), (entries, name, element) => {
      entries[name] = read(element);
    });
  },
);

type PathOrFunction = PathInput | Transformer;

/** Unlike in an iteratee, an array is a path here. */
function selectorOf(selector: PathOrFunction): Transformer {
  return typeof selector === 'function' ? selector : readerOf(selector);
}

function firstAt(item: unknown, paths: readonly PathInput[], counts: Transformer): unknown {
  for (const path of paths) {
    const value = get(item, path);
    if (counts(value)) return value;
  }
  return undefined;
}
