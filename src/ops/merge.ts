import type { PathInput } from '../../types/core/path/keys';
import type { Mergeable } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import { mergeInto } from '../core/write/merge';
import { checkArgument } from './shared/arguments';
import { changeEach } from './shared/change-each';
import { OBJECT } from './shared/kinds';

/**
 * Merges `source` deeply into an object, which is made if it is missing. Returns the root object.
 *
 * @example
 * merge(config, 'server', { tls: { enabled: true } });
 */
export function merge<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'object'>,
  source: Mergeable<T, P>,
): T;
export function merge(object: unknown, path: PathInput, source: unknown): unknown {
  return mergeEach(object, path, source, false);
}

/**
 * Like `merge`, but fills in only what is `undefined`.
 *
 * @example
 * defaultsDeep(config, 'servers[*]', { tls: { enabled: false } });
 */
export function defaultsDeep<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'object'>,
  defaults: Mergeable<T, P>,
): T;
export function defaultsDeep(object: unknown, path: PathInput, defaults: unknown): unknown {
  return mergeEach(object, path, defaults, true);
}

function mergeEach(
  object: unknown,
  path: PathInput,
  source: unknown,
  keepExisting: boolean,
): unknown {
  checkArgument(source, OBJECT, 'source', path);
  changeEach(
    object,
    path,
    OBJECT,
    (target, current, { value }) =>
      mergeInto(target, source, path, current, {
        keepExisting,
        isCopy: value !== undefined && target !== value,
      }),
    () => ({}),
  );
  return object;
}
