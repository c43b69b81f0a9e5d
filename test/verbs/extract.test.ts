import { getAs, getOrThrow } from 'keytrail';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../support/helpers';
import { createProject } from '../support/project';

const json = {
  user: { name: 'secret', boss: null, tags: ['a'], pin: 4711, a: 1, b: 2, c: 3 },
  items: [{ id: 1 }, { id: 'secret' }],
};

describe('getOrThrow', () => {
  test('returns every value but undefined', () => {
    expect(getOrThrow(json, 'user.boss')).toBe(null);
    expect(getOrThrow({ n: 0 }, 'n')).toBe(0);
  });

  test.each([
    [
      'user.nam.x',
      'No "nam" at user, which has the keys "name", "boss", "tags", "pin", "a" and 2 more.',
    ],
    ['usr', 'No "usr" at the root, which has the keys "user", "items".'],
    ['user.boss.name', 'No "name" at user.boss, which is null.'],
    ['user.name.first', 'No "first" at user.name, which is a string.'],
    ['user.tags[3]', 'No "3" at user.tags, which is an array of length 1.'],
    ['items[1].key', 'No "key" at items[1], which has the keys "id".'],
  ])('says where %s stopped', (path, start) => {
    const error = expectPathError(() => getOrThrow(json, path), 'MISSING');
    expect(error.message).toBe(`${start} Fix the path, or use a default (path: ${path})`);
    expect(error.path).toBe(path);
  });

  test('throws on no root, no keys and an undefined value', () => {
    expect(expectPathError(() => getOrThrow(null, 'a'), 'MISSING').message).toContain(
      'root, which is null',
    );
    expectPathError(() => getOrThrow({}, []), 'MISSING');
    expect(expectPathError(() => getOrThrow({ a: undefined }, 'a'), 'MISSING').message).toContain(
      '"a" at the root is undefined',
    );
  });
});

describe.each([
  [
    'zod',
    z.number(),
    z.array(z.object({ id: z.number() })),
    z.string().transform((text) => text.length),
    z.number().default(7),
    z.string().refine(async () => true),
    z.string(),
  ],
  [
    'valibot',
    v.number(),
    v.array(v.object({ id: v.number() })),
    v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    v.optional(v.number(), 7),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
    v.string(),
  ],
])('getAs with %s', (_name, number, items, length, seven, later, string) => {
  test("returns the schema's output", () => {
    expect(getAs(json, 'items[0].id', number)).toBe(1);
    expect(getAs(json, 'user.name', length)).toBe(6);
    expect(getAs(json, 'none', seven)).toBe(7);
  });

  test("a wrong value throws with the full path and the schema's message, but not the value", () => {
    const error = expectPathError(() => getAs(json, 'items', items), 'INVALID_VALUE');
    expect(error.path).toEqual(['items', '1', 'id']);
    expect(error.message).toMatch(/expected number.*\(path: items\.1\.id\)/i);
    expect(error.message).not.toContain('secret');
    expect(
      expectPathError(() => getAs(json, 'user.pin', string), 'INVALID_VALUE').message,
    ).not.toContain('4711');
  });

  test('the fallback covers absence only', () => {
    expect(getAs(json, 'user.boss.id', number, 0)).toBe(0);
    expect(getAs(json, 'none', number, undefined)).toBe(undefined);
    expectPathError(() => getAs(json, 'user.boss', number, 0), 'INVALID_VALUE');
    expectPathError(() => getAs(json, 'none', number), 'MISSING');
  });

  test('an asynchronous schema is refused', () => {
    expect(
      expectPathError(() => getAs(json, 'user.name', later), 'INVALID_VALUE').message,
    ).toContain('asynchronous');
  });
});

test('getAs with a type guard', () => {
  const isText = (value) => typeof value === 'string';
  expect(getAs(json, 'user.tags[0]', isText)).toBe('a');
  expect(expectPathError(() => getAs(json, 'user.pin', isText), 'INVALID_VALUE').message).toBe(
    'The type guard refused a number (path: user.pin)',
  );
  expectPathError(
    () => getAs(json, 'user.pin', () => Promise.reject(new Error('late'))),
    'INVALID_VALUE',
  );
  expectPathError(() => getAs(json, 'user.pin', 'string'), 'INVALID_VALUE');
});

test('getAs runs a schema that is a function as a schema', () => {
  const schema = Object.assign(() => false, {
    '~standard': { validate: () => ({ value: 'parsed' }) },
  });
  expect(getAs(json, 'user', schema)).toBe('parsed');
});

test('getAs is typed by real schemas', () => {
  const errors = createProject().errors(`
    import { expectTypeOf } from 'expect-type';
    import { getAs } from 'keytrail';
    import * as v from 'valibot';
    import { z } from 'zod';
    declare const json: unknown;
    expectTypeOf(getAs(json, 'a', z.string().transform(Number))).toEqualTypeOf<number>();
    expectTypeOf(getAs(json, 'a', z.enum(['x', 'y']), 'x')).toEqualTypeOf<'x' | 'y'>();
    expectTypeOf(getAs(json, 'a', v.array(v.string()), [])).toEqualTypeOf<string[]>();
    expectTypeOf(getAs(json, 'a', v.object({ n: v.number() }))).toEqualTypeOf<{ n: number }>();
  `);
  expect(errors).toEqual([]);
});
