import type { FieldIssue } from '../../types/core/read/check';
import type { CheckedNames, EnvLayer, EnvNames } from '../../types/verbs/from-env';
import { layerOf, straysOf } from '../core/env/layer';
import { settingsOf } from '../core/env/settings';
import { refuseArgument } from '../core/path/arguments';
import { report } from '../core/path/report';
import { hasProperties, isPlainObject } from '../core/value/kind';

/**
 * Makes a layer for `overlay` from environment variables. The leaves of the base name them, so
 * `db.maxIdle` is `APP_DB_MAX_IDLE`, and its values say which are numbers, booleans or arrays.
 *
 * @param base The defaults.
 * @param env The variables, such as `process.env`.
 * @throws One `PathError` that names every variable that is wrong, and shows no value.
 * @example
 * overlay(defaults, fromEnv(defaults, process.env, { prefix: 'APP_', names: { PORT: 'http.port' } }));
 */
export function fromEnv<T extends object, const Names extends EnvNames = Record<never, never>>(
  base: T,
  env: object,
  options?: {
    /** What the name of each leaf starts with, such as `'APP_'`. */
    prefix?: string | undefined;
    /** Other variables and the paths that they set, as in `{ PORT: 'http.port' }`. They take no prefix. */
    names?: CheckedNames<T, Names> | undefined;
    /** What to do with a variable that has the prefix and fits no leaf. The default is `'error'`. */
    unknown?: 'error' | 'ignore' | undefined;
  },
): EnvLayer<T, Names[keyof Names]>;
export function fromEnv(
  base: unknown,
  env: unknown,
  options?: { prefix?: unknown; names?: unknown; unknown?: unknown },
): unknown {
  if (options != null && !isPlainObject(options))
    refuseArgument(options, 'options', "an object such as { prefix: 'APP_' }", []);
  const { prefix = '', names = {}, unknown = 'error' } = options ?? {};
  if (!isPlainObject(base)) refuseArgument(base, 'base', 'a plain object', []);
  if (!hasProperties(env) || Array.isArray(env))
    refuseArgument(env, 'environment', 'an object of variables', []);
  if (typeof prefix !== 'string') refuseArgument(prefix, 'prefix', 'a string', []);
  if (!isPlainObject(names)) refuseArgument(names, 'names', 'an object of paths', []);
  if (unknown !== 'error' && unknown !== 'ignore')
    refuseArgument(unknown, 'option unknown', "'error' or 'ignore'", []);

  // As in any function, a value of any kind can serve as a path.
  const settings = settingsOf(base, prefix, names as EnvNames);
  const unusable: FieldIssue[] = [];
  const layer = layerOf(settings, env, unusable);
  const strays = prefix !== '' && unknown === 'error' ? straysOf(settings, env, prefix) : [];
  const issues = [...unusable, ...strays];
  if (issues.length === 0) return layer;
  const count = issues.length === 1 ? '1 variable' : `${issues.length} variables`;
  throw report('INVALID_VALUE', `Cannot use ${count} of the environment`, issues);
}
