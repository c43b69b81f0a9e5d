import fc from 'fast-check';
import { extract, set, tryExtract, unset } from 'keytrail';
import { select } from 'keytrail/select';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { number } from 'yup';
import { z } from 'zod';
import { deepFreeze, expectPathError } from '../support/helpers';
import { payloads } from '../support/payloads';

const isText = (value) => typeof value === 'string';
const isNumber = (value) => typeof value === 'number';
const placesOf = ({ issues = [] }) => issues.map(({ path }) => path);

describe.each([
  ['zod', z.number(), z.string()],
  ['valibot', v.number(), v.string()],
  ['type guards', isNumber, isText],
])('with %s, against zod alone', (_name, aNumber, aText) => {
  const events = payloads.filter((payload) => 'issue' in payload);
  const fields = {
    id: ['issue.number', aNumber],
    author: ['issue.user.login', aText],
    milestone: ['issue.milestone.title', aText, null],
    labels: ['issue.labels[*].name', aText, []],
    stars: ['repository.stargazers_count', aNumber],
  };
  const alone = z
    .object({
      issue: z.object({
        number: z.number(),
        user: z.object({ login: z.string() }),
        milestone: z.object({ title: z.string().optional() }).nullish(),
        labels: z.array(z.object({ name: z.string() })).default([]),
      }),
      repository: z.object({ stargazers_count: z.number() }),
    })
    .transform(({ issue, repository }) => ({
      id: issue.number,
      author: issue.user.login,
      milestone: issue.milestone?.title ?? null,
      labels: issue.labels.map(({ name }) => name),
      stars: repository.stargazers_count,
    }));

  test('gives the same on every payload that has an issue', () => {
    expect(events.length).toBeGreaterThan(30);
    for (const event of events) expect(extract(event, fields)).toStrictEqual(alone.parse(event));
  });

  test('reports the same places in spoiled payloads', () => {
    const paths = fc.constantFrom(
      ...['number', 'user', 'user.login', 'milestone.title', 'labels[0]', 'labels[0].name'].map(
        (path) => `issue.${path}`,
      ),
      'repository',
      'repository.stargazers_count',
    );
    const spoils = fc.array(
      fc.tuple(paths, fc.constantFrom(undefined, null, true, 1, 'a', [], {})),
    );
    fc.assert(
      fc.property(fc.constantFrom(...events), spoils, (event, changes) => {
        const data = structuredClone({ issue: event.issue, repository: event.repository });
        for (const [path, value] of changes) {
          if (value === undefined && !path.endsWith(']')) unset(data, path);
          else set(data, path, structuredClone(value));
        }
        // A copy through JSON drops the keys that were set on arrays.
        const json = JSON.parse(JSON.stringify(data));
        const [ours, theirs] = [tryExtract(json, fields), alone.safeParse(json)];
        expect(placesOf(ours)).toEqual(placesOf(theirs.error ?? {}));
        expect(ours.value).toEqual(theirs.data);
      }),
      { numRuns: 300 },
    );
  });
});

test('one error has a line and an issue for each bad field, and shows no value', () => {
  const data = { id: 'hunter2', user: { name: 'hunter2' }, tags: [{ n: 1 }, {}, { n: 'hunter2' }] };
  const fields = {
    id: ['id', v.number()],
    fine: ['user.name', isText],
    login: ['user.login', isText],
    ns: ['tags[*].n', isNumber],
  };
  const error = expectPathError(() => extract(data, fields), 'INVALID_VALUE');
  expect(error.message.split('\n')).toEqual([
    'Cannot extract 3 fields:',
    '  id: Invalid type: Expected number but received "***" (path: id)',
    '  login: No "login" at user, which has the keys "name" (path: user.login)',
    '  ns: No "n" at tags[1], which has no keys (path: tags[1].n)',
    '  ns: The type guard refused a string (path: tags[2].n)',
  ]);
  expect(error.issues.map(({ field, path }) => [field, ...path])).toEqual([
    ['id', 'id'],
    ['login', 'user', 'login'],
    ['ns', 'tags', 1, 'n'],
    ['ns', 'tags', 2, 'n'],
  ]);
  expect(JSON.stringify([error.stack, error.issues])).not.toContain('hunter2');
  expect(tryExtract(data, fields)).toStrictEqual({ issues: error.issues });
});

test('the code is MISSING if all that is wrong is absent', () => {
  expectPathError(() => extract({}, { a: ['a', isText], b: ['b[*]', isText] }), 'MISSING');
});

test('a long list does not crowd the other fields out of the message', () => {
  const fields = { all: ['list[*]', isText], 'two\nlines': ['list', isText] };
  const error = expectPathError(
    () => extract({ list: Array(500).fill(0) }, fields),
    'INVALID_VALUE',
  );
  expect(error.issues).toHaveLength(501);
  expect(error.message.split('\n').slice(11)).toEqual([
    '  all: 490 more, which are in error.issues',
    '  two lines: The type guard refused an array (path: list)',
  ]);
});

const data = deepFreeze({
  'a.b': 1,
  text: 'abc',
  none: null,
  empty: [],
  byId: { 7: { n: 1 }, 8: {} },
  rows: [{ kind: 'a', n: 1, tags: ['x'] }, { kind: 'b' }, null],
});

test.each([
  ['a.b', 1],
  ['text.length', 3],
  ['nowhere.n', undefined],
  ['rows[*].n', [1]],
  ['nowhere[*]', []],
  [[['rows', 0, 'n'], z.number().transform(String)], '1'],
  [['nowhere', z.number().default(2)], 2],
  [['text.n', isNumber, 0], 0],
  [['nowhere', isNumber, undefined], undefined],
  [['empty[*].n', isNumber, null], []],
  [['nowhere.deeper[*].n', isNumber, null], null],
  [['none[*].n', isNumber, 0], 0],
  [['rows[kind=a].tags[*]', isText], ['x']],
  [
    ['rows[0-1].n', z.number().default(0)],
    [1, 0],
  ],
  [['byId.**.n', isNumber], [1]],
])('%j gives %j', (field, expected) => {
  expect(tryExtract(data, { field })).toStrictEqual({ value: { field: expected } });
});

test.each([
  [['none', isNumber, 0], [['none']]],
  [['byId.7.n', isText], [['byId', '7', 'n']]],
  [['rows.0', z.object({ tags: z.array(z.number()) })], [['rows', 0, 'tags', 0]]],
  [['rows[5].n', isNumber], [['rows', 5]]],
  [[[], isNumber], [[]]],
  [['nowhere[*]', z.number().optional()], [['nowhere']]],
  [['byId[*]', isNumber], [['byId']]],
  [['text.*', isText], [['text']]],
  [['byId.*.n', isNumber], [['byId', '8', 'n']]],
  [['byId.*.n|m', isNumber], [['byId', '8']]],
  [
    ['rows[*].n', isNumber, []],
    [
      ['rows', 1, 'n'],
      ['rows', 2],
    ],
  ],
  [['rows[0-1].tags[*]', z.string().optional(), []], [['rows', 1, 'tags']]],
  [['rows[0-0].constructor', z.any().nonoptional()], [['rows', 0, 'constructor']]],
  [
    ['*!text|none|a*.**.n', isText],
    [
      ['byId', '7', 'n'],
      ['rows', 0, 'n'],
    ],
  ],
])('%j has issues at %j', (field, places) => {
  expect(placesOf(tryExtract(data, { field }))).toEqual(places);
});

test('no data makes tryExtract throw, and a check that allows all gives what select does', () => {
  const selectors = fc.constantFrom(
    '*',
    '[*]',
    '*.*',
    '*[*].a',
    '**',
    '*.**.a',
    'a|b',
    '[-1]',
    'a.*',
  );
  const anything = fc.anything({
    key: fc.constantFrom('a', 'b', 'c'),
    withMap: true,
    withDate: true,
  });
  fc.assert(
    fc.property(anything, selectors, (value, selector) => {
      tryExtract(value, { plain: ['a.b', z.string()], many: [selector, v.string()] });
      const result = tryExtract(value, { all: [selector, (each) => each !== undefined] });
      if (!result.issues) expect(result.value.all).toEqual(select(value, selector));
    }),
  );
});

test('a selector with a check reaches the getters of a class, as select does', () => {
  const rows = [new URL('https://a.example/one')];
  const fields = { one: ['[*].host', isText], either: ['[*].host|name', isText] };
  expect(extract(rows, fields)).toEqual({ one: ['a.example'], either: ['a.example'] });
});

test('linked data ends in an issue', () => {
  const nodes = Array.from({ length: 14 }, () => ({}));
  for (const node of nodes) Object.assign(node, nodes);
  for (const field of ['**', ['**', () => true], ['*.'.repeat(12).concat('*'), () => true]])
    expect(tryExtract(nodes[0], { field }).issues[0].message).toContain('too many ways');
  expect(tryExtract(nodes[0], { field: ['0.*', isText] }).issues[0].message).toContain('itself');
});

describe.each([extract, tryExtract])('a mistake in the program', (run) => {
  test.each([
    ['a', number()],
    ['list[*]', z.number().refine(async () => true)],
    ['a', () => Promise.reject(new Error('late'))],
  ])('a check of %s that answers by promise', (...field) => {
    const error = expectPathError(() => run({ a: 1, list: [1] }, { field }), 'INVALID_VALUE');
    expect(error.message).toContain('asynchronous');
  });

  test.each([[null], [['a']], [{ a: 1 }], [{ a: ['a'] }], [{ a: ['a', 'b', 0] }], [{ a: isText }]])(
    'the fields %j',
    (fields) => void expectPathError(() => run({}, fields), 'INVALID_VALUE'),
  );

  test('a malformed or endless path', () => {
    expectPathError(() => run({}, { a: 'a[9-0]' }), 'INVALID_SELECTOR');
    expectPathError(() => run({}, { a: 'a.'.repeat(10_000) }), 'PATH_TOO_LONG');
  });
});
