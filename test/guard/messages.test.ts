// Each message names the cause and a way out that works, and none shows the data.
import { inspect } from 'node:util';
import { Schema } from 'effect';
import * as k from 'keytrail';
import * as fp from 'keytrail/fp';
import * as immutable from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { expectPathError } from '../support/helpers';

const messageOf = (run, code = 'INVALID_VALUE') => expectPathError(run, code).message;

describe('the advice works', () => {
  test('for too many holes', () => {
    const data = { ids: [0] };
    const write = () => k.set(data, 'ids[48151623]', 1);
    expect(messageOf(write, 'INDEX_TOO_LARGE')).toMatch(
      /holes.*Use an object in place of the array/,
    );
    data.ids = { ...data.ids };
    expect(write()).toEqual({ ids: { 0: 0, 48151623: 1 } });
  });

  test('for a string that a customizer boxed', () => {
    const data = { a: 'txt' };
    for (const path of ['a.1.b', 'a.1', 'a.length'])
      expect(messageOf(() => k.setWith(data, path, 2, Object))).toMatch(
        /boxed the string.*return {}/,
      );
    expect(data).toEqual({ a: 'txt' });
    const customizer = (found) => (typeof found === 'string' ? {} : Object(found));
    expect(k.setWith(data, 'a.1.b', 2, customizer)).toEqual({ a: { 1: { b: 2 } } });
  });

  test('for a long path', () => {
    const keys = Array(10_001).fill('a');
    expect(messageOf(() => k.get({}, keys), 'PATH_TOO_LONG')).toMatch(/too long.*10,000 keys/);
    expect(k.get({}, keys.slice(1), 'read')).toBe('read');
  });

  class Vault {
    #code = 1;
    open() {
      return this.#code;
    }
  }
  test.each([
    [new Vault(), 'an instance with #private fields', (data) => ops.cloneDeep([data], 0)],
    [new Vault(), 'an instance with #private fields', (data) => immutable.set(data, 'a.n', 1)],
    [new Map(), 'this Map, whose state is hidden', (data) => immutable.set(data, 'a.n', 1)],
  ])('for a copy of %o', (a, cause, run) => {
    expect(messageOf(() => run({ a }))).toContain(
      `Cannot copy ${cause}. Replace it with a plain object`,
    );
    expect(run({ a: { ...a, n: 1 } })).toEqual({ a: { n: 1 } });
  });

  test('for a schema that answers by promise', async () => {
    const args = [{ n: '7' }, 'n', yup.number().required()];
    expect(messageOf(() => k.getAs(...args))).toContain('Use getAsAsync');
    expect(await k.getAsAsync(...args)).toBe(7);
  });
});

test.each([
  k.update,
  k.updateWith,
  immutable.update,
  (data, path) => fp.update(path)(data),
  (data, path) => fp.updateTo(undefined, path, data),
  (data, path) => fp.replaceField(path, undefined, data),
  (data, path) => fp.setField(path, undefined, data),
  (data, path) => fp.setFieldWhen(path, () => 1, undefined, data),
  (data, path) => fp.updateToWhen(() => 1, undefined, path, data),
  (data, path) => fp.doProp(undefined, path, data),
  (data, path) => fp.mergeFieldsWith(path, undefined, data),
])('%o refuses a missing callback', (run) => {
  expect(messageOf(() => run({ a: 1 }, 'a'))).toMatch(
    /^Cannot use undefined as the \w+\. Pass a function/,
  );
});

test.each([[['a.b', 'c']], [['', 'x]', '0']], [[-0, 'say "hi".']]])(
  'a message shows %j as a path with the same keys',
  (keys) => {
    const [, shown] = /\(path: (.*)\)$/.exec(messageOf(() => k.getOrThrow({}, keys), 'MISSING'));
    expect(k.toPath(shown)).toEqual(k.toPath(keys));
  },
);

test('a key with a dot is quoted', () => {
  expect(messageOf(() => k.getOrThrow({}, ['a.b', 'c']), 'MISSING')).toContain('(path: ["a.b"].c)');
});

test('the path of an error is the same once the string is cached', () => {
  const pathOf = (data, path) => expectPathError(() => ops.sum(data, path), 'INVALID_VALUE').path;
  for (let call = 0; call < 2; call++) {
    expect(pathOf({ a: [['x']] }, 'a[0]')).toEqual(['a', 0, 0]);
    expect(pathOf({ b: { 7: ['x'] } }, 'b.7')).toEqual(['b', '7', 0]);
  }
});

describe('a schema that quotes the value', () => {
  const effect = (schema) => Schema.standardSchemaV1(schema);
  const saying = (say) => z.unknown().superRefine((value, context) => context.addIssue(say(value)));
  test.each([
    ["zod 3's enum", z3.enum(['a', 'b']), 'hunter2', 'hunter'],
    ["valibot's trim", v.pipe(v.string(), v.trim(), v.email()), '  hunter2 ', 'hunter'],
    ["valibot's case", v.pipe(v.string(), v.toUpperCase(), v.email()), 'straße', 'strasse'],
    ["valibot's transform", v.pipe(v.string(), v.transform(btoa), v.email()), 'hunter2', 'ahvudg'],
    ["effect's number", effect(Schema.Number), 'hunter2', 'hunter'],
    ["effect's object", effect(Schema.String), { deep: [{ pin: 4711 }] }, '4711'],
    ["yup's number", yup.number(), 'hunter2', 'hunter'],
    ['a cut', saying((text) => `Bad: ${text.slice(0, 6)}…`), 'hunterandmore', 'hunter'],
    ['an escape', saying((text) => `Bad: ${JSON.stringify(text)}`), '\nqx', 'qx'],
    ['only signs', saying((text) => `Bad: ${text}`), '#$%', '#$%'],
    ['a date', saying((date) => `Bad: ${date.toISOString()}`), new Date(0), '1970'],
    ['a buffer', saying((bytes) => `Bad: ${bytes.join()}`), Buffer.of(211), '211'],
  ])('is left out: %s', async (_name, schema, value, secret) => {
    const error = await k.getAsAsync({ value }, 'value', schema).catch((thrown) => thrown);
    expect(error.code).toBe('INVALID_VALUE');
    expect(error.message).toContain('error.issues');
    expect(`${error.message} ${inspect({ ...error }, { depth: 9 })}`.toLowerCase()).not.toContain(
      secret,
    );
    expect(error.issues[0].message.toLowerCase()).toContain(secret);
  });

  test('and one that does not is kept', () => {
    const error = expectPathError(() => k.getAs({ a: 'e' }, 'a', z.email()), 'INVALID_VALUE');
    expect([error.message, error.issues.length]).toEqual(['Invalid email address (path: a)', 1]);
    expect(Object.keys(error)).not.toContain('issues');
  });
});

test('getAsAsync has the rules of getAs, and rejects where that throws', async () => {
  const schema = yup.object({ id: yup.number().required() }).default(undefined).required();
  const failure = (...args) => k.getAsAsync(...args).catch(({ code, path }) => [code, path]);
  expect(await k.getAsAsync({}, 'a', schema, 'none')).toBe('none');
  expect(await k.getAsAsync({}, 'a', schema, undefined)).toBeUndefined();
  expect(await k.getAsAsync({}, 'a', yup.number().default(7))).toBe(7);
  expect(await failure({}, 'a', schema)).toEqual(['MISSING', 'a']);
  expect(await failure({ a: {} }, 'a', schema, 'none')).toEqual(['INVALID_VALUE', ['a', 'id']]);
  expect(await failure({ a: 1 }, 'a', async () => false)).toEqual(['INVALID_VALUE', 'a']);
  expect(await failure({ a: 1 }, 'a', 'number')).toEqual(['INVALID_VALUE', 'a']);
});
