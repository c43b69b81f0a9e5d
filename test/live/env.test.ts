import { flattenPaths, omit, trySet } from 'keytrail';
import * as immutable from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import { updateAll } from 'keytrail/select';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const { env } = process;
beforeEach(() => vi.stubEnv('KEYTRAIL_TOKEN', 'secret'));
afterEach(() => vi.unstubAllEnvs());

test('process.env is read as a plain object', () => {
  expect(ops.pickFrom({ env }, 'env', 'KEYTRAIL_TOKEN')).toEqual({ KEYTRAIL_TOKEN: 'secret' });
  expect(flattenPaths({ env })['env.KEYTRAIL_TOKEN']).toBe('secret');
  expect(ops.isEqual([env, { ...env }], 0, 1)).toBe(true);
});

test.each([
  ['omit', () => omit({ env }, 'env.KEYTRAIL_TOKEN'), undefined],
  ['updateAll', () => updateAll({ env }, 'env.KEYTRAIL_T*', () => 'x'), 'x'],
  ['the copying set', () => immutable.set({ env }, 'env.KEYTRAIL_TOKEN', 'x'), 'x'],
  ['cloneDeep', () => ({ env: ops.cloneDeep({ env }, 'env') }), 'secret'],
])('%s makes an object literal of it', (_name, run, token) => {
  const copy = run().env;
  expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
  expect([copy.KEYTRAIL_TOKEN, copy.PATH, env.KEYTRAIL_TOKEN]).toEqual([token, env.PATH, 'secret']);
});

test.each([
  ['merge', (config) => ops.merge(config, 'env', env)],
  ['a merge above it', (config) => ops.merge([config], 0, { env })],
  ['trySet', (config) => trySet(config, 'env', env, { merge: true })],
])('%s keeps the keys that were there', (_name, run) => {
  const config = { env: { kept: 'yes' } };
  run(config);
  expect([config.env.kept, config.env.KEYTRAIL_TOKEN]).toEqual(['yes', 'secret']);
});

test('deepFreeze passes it by', () => {
  const { config } = ops.deepFreeze({ config: { env } }, 'config');
  expect([Object.isFrozen(config), Object.isFrozen(env)]).toEqual([true, false]);
});

test('its strings are changed in place', () => {
  ops.appendString(env, 'KEYTRAIL_TOKEN', '!');
  expect(ops.toUpperCase(env, 'KEYTRAIL_T*').KEYTRAIL_TOKEN).toBe('SECRET!');
});
