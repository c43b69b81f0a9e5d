// A schema's message is kept, and only what repeats the data is masked.
import { Schema } from 'effect';
import { get, getAs, getAsAsync, set } from 'keytrail';
import { createCell } from 'keytrail/cell';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { expectPathError } from '../support/helpers';
import { payloads } from '../support/payloads';
import { seededRandom } from '../support/random';

const effect = (schema) => Schema.standardSchemaV1(schema);
const saying = (say) => z.unknown().superRefine((value, context) => context.addIssue(say(value)));
const refusal = (run) => expectPathError(run, 'INVALID_VALUE');
const failure = (field, schema) => getAsAsync({ field }, 'field', schema).catch((error) => error);

test.each([
  [0, z.number().positive()],
  [0, v.pipe(v.number(), v.minValue(1))],
  [-12, v.pipe(v.number(), v.minValue(1))],
  [100, z.number().gt(100)],
  [10_000, z.number().max(1000, 'At most 1000')],
  ['1', z.string().min(10)],
  ['opened', z.enum(['open', 'closed'])],
  ['open', z.enum(['opened', 'closed'])],
  ['OPEN', z.enum(['open', 'closed'])],
  ['inactive', z.enum(['active', 'closed'])],
  ['closed issue', z.enum(['open', 'closed'])],
  ['opened', yup.string().oneOf(['open', 'closed'])],
  ['string', z.number()],
  ['valid', z.number()],
  [':', z.number()],
  ['', z.string().min(1)],
  ['I expected a number as input', z.number()],
  ['not-an-email', z.email()],
  ['not a url', z.url()],
  ['http://example.com', z.string().startsWith('https://')],
  [{ type: 'object', of: ['array', 'string'] }, z.string()],
  [new Uint8Array(3), z.array(z.number()).min(2)],
  [{ extra: 1 }, v.strictObject({})],
])('the message for %j is kept whole', async (value, schema) => {
  const { message, issues } = await failure(value, schema);
  expect(message.replace(/(, and \d+ more)? \(path: .*$/, '')).toBe(issues[0].message);
});

test.each([
  ['opened', v.picklist(['open', 'closed']), 'Expected ("open" | "closed") but received "***"'],
  ['OPEN', v.picklist(['open', 'closed']), 'Expected ("open" | "closed") but received "***"'],
  ['opened', z3.enum(['open', 'closed']), "Expected 'open' | 'closed', received '***'"],
  ['inactive', effect(Schema.Literal('active')), 'Expected "active", actual "***"'],
  ['string', v.number(), 'Expected number but received "***"'],
  ['42', v.number(), 'Expected number but received "***"'],
  ['!p@ss w0rd?', v.number(), 'Expected number but received "***"'],
  ['hunter2', v.pipe(v.string(), v.notValue('hunter2')), 'Expected !"***" but received "***"'],
  [100, v.pipe(v.number(), v.minValue(1000)), 'Expected >=1000 but received ***'],
  [100, v.pipe(v.number(), v.gtValue(100)), 'Expected >100 but received ***'],
  [{ pin: 4711, by: 'a' }, effect(Schema.String), 'actual {"pin":***,"by":"***"}'],
  [new Set(['abc']), v.set(v.number()), 'but received "***"'],
  [1_234_567, saying((n) => `${n.toLocaleString('en')} is too much`), '*** is too much'],
  ['4111 1111 1111 1234', saying((s) => `No card ${s.replaceAll(' ', '')}`), 'No card ***.'],
  ['4111111111111234', saying((s) => `No card ends in ${s.slice(-4)}`), 'No card ends in ***.'],
  ['alice@example.com', saying((s) => `No user ${s.split('@')[0]} here`), 'No user *** here'],
  ['a1b2c3d4e5', saying((s) => `Bad key ${s.slice(0, 6)}`), 'Bad key ***.'],
  ['open sesame', saying((s) => `Bad ${encodeURIComponent(s)}`), 'Bad ***%20***.'],
  ['sesame', saying((s) => `no${s}here!`), '***!'],
  ['秘密の言葉', saying((s) => `値${s}は無効`), '値***は無効'],
  [Buffer.from('sesame'), saying((b) => `Bad ${b.toString('hex')} ${b}`), 'Bad *** ***.'],
])('only %j is masked', async (value, schema, text) => {
  const { message } = await failure(value, schema);
  expect(message).toContain(text);
  expect(message).toContain('error.issues');
});

test('a long message is cut, and shows no data before the cut', async () => {
  const tokens = Array.from({ length: 500 }, (_, index) => `secret${index}`);
  const { message } = await failure(
    tokens,
    saying((list) => `Bad list: ${list.join(' or ')}`),
  );
  expect(message).toMatch(/^Bad list: \*\*\* or /);
  expect(message).not.toMatch(/sec|\d/);
  expect(message.length).toBeLessThan(1100);
});

test('text that the schema parsed is masked inside too', async () => {
  const schema = z
    .string()
    .transform((text) => JSON.parse(text))
    .pipe(z.object({ pin: saying((pin) => `Bad ${pin}`) }));
  expect((await failure('{ "pin": 4711 }', schema)).message).toMatch(/^Bad \*\*\*\./);
});

describe('another field', () => {
  test.each([
    [1, z.number().min(1), 5, 0, '>=1'],
    [1024, z.number().min(1024), 2000, 0, '>=1024'],
    [1024, v.pipe(v.number(), v.minValue(1024)), 2000, 0, '>=1024 but received 0'],
    ['closed', z.enum(['open', 'closed']), 'open', 'x', '"open"|"closed"'],
  ])('that holds %j takes nothing from the message', (other, schema, good, bad, text) => {
    const validate = '_zod' in schema ? z.object({ field: schema }) : v.object({ field: schema });
    const cell = createCell({ other, field: good }, { validate });
    expect(refusal(() => cell.set('field', bad)).message).toContain(`${text} (path: field)`);
  });

  test('is masked where a check of both quotes it', async () => {
    const schema = z
      .any()
      .superRefine(({ password }, context) =>
        context.addIssue({ code: 'custom', path: ['again'], message: `Must repeat ${password}` }),
      );
    const { message } = await failure({ password: 'hunter2', again: 'x' }, schema);
    expect(message).toMatch(/^Must repeat \*\*\*\./);
  });
});

test.each([
  [new Set(['x']), v.set(v.number()), 'field'],
  [new Set([{ n: 'x' }]), v.set(v.object({ n: v.number() })), 'field'],
  [new Set([{ n: 'x' }]), z.set(z.object({ n: z.number() })), 'field'],
  [{ a: new Set(['x']) }, v.object({ a: v.set(v.number()) }), ['field', 'a']],
  [new Map([[{}, 'x']]), v.map(v.any(), v.number()), 'field'],
  [new Map([['k', 'x']]), v.map(v.any(), v.number()), ['field', 'k']],
])('the path of an issue in %o stops where keys do', async (value, schema, path) => {
  expect((await failure(value, schema)).path).toEqual(path);
});

test.each(['refine', 'transform'])('a %s that throws is named as a cause', async (method) => {
  const validate = z.string()[method]((text) => JSON.parse(text));
  const cause = 'is asynchronous, or a refine or transform in it threw';
  expect(refusal(() => getAs({ a: '{' }, 'a', validate)).message).toContain(cause);
  expect(refusal(() => createCell('{', { validate })).message).toContain(cause);
  expect(await failure('{', validate)).toBeInstanceOf(SyntaxError);
});

describe.each([
  ['zod', z],
  ['valibot', v],
])('on webhook payloads with one value spoiled, %s', (_name, library) => {
  const isObject = (value) => typeof value === 'object' && value !== null;
  /** A schema for the value at `keys` and the objects above it. */
  const along = (keys, leaf) =>
    keys.reduceRight((inner, key) => library.object({ [key]: inner }), leaf);
  const places = (node) =>
    Object.entries(node).flatMap(([key, child]) => {
      if (!isObject(child)) return child === null ? [] : [[key]];
      return Array.isArray(child) ? [] : places(child).map((keys) => [key, ...keys]);
    });

  test('keeps 95% of its messages, but for the value', () => {
    const random = seededRandom(21);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const kept = { getAs: 0, cell: 0 };
    for (const payload of payloads) {
      const all = places(payload);
      const keys = pick(all);
      const good = get(payload, keys);
      // The wrong value is another of the payload, so that it reads like real data.
      const others = all
        .map((each) => get(payload, each))
        .filter((each) => typeof each !== typeof good);
      const bad = pick(others) ?? [good];
      const leaf = library[typeof good]();
      const cell = createCell(payload, { validate: along(keys, leaf) });
      const spoiled = set(structuredClone(payload), keys, bad);
      const errors = {
        getAs: refusal(() => getAs(spoiled, [keys[0]], along(keys.slice(1), leaf))),
        cell: refusal(() => cell.set(keys, bad)),
      };
      for (const [name, { message, issues }] of Object.entries(errors)) {
        // Only valibot quotes the value, at the end.
        const [wanted] = issues[0].message.split(/(?<=but received )/);
        if (message.startsWith(wanted)) kept[name]++;
        if (library === v && /\w{3}/.test(bad) && !isObject(bad))
          expect(message).toMatch(/received "?\*\*\*"?\./);
      }
    }
    expect(Math.min(kept.getAs, kept.cell) / payloads.length).toBeGreaterThanOrEqual(0.95);
  });
});
