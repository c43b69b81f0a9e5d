import fc from 'fast-check';
import { fromEnv, overlay } from 'keytrail';
import { afterEach, expect, test, vi } from 'vitest';
import { deepFreeze, expectPathError } from '../support/helpers';

afterEach(() => vi.unstubAllEnvs());

const base = deepFreeze({ http: { port: 80 }, db: { pool: { maxIdle: 1 } }, debug: false });
const app = { prefix: 'APP_' };
const refusal = (run) => expectPathError(run, 'INVALID_VALUE');

test('any config that is written out as variables comes back whole', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
  const word = fc.stringMatching(/^[a-z]{1,5}$/);
  const truths = [
    fc.constantFrom('false', '0', 'No', 'OFF'),
    fc.constantFrom('TRUE', '1', 'yes', 'On'),
  ];
  const written = (model, values, write) =>
    values.map((value) => ({ model, value, text: write(value) }));
  const leaf = fc.oneof(
    written(7, number, (value) => ` ${value} `),
    written('text', fc.string(), String),
    written(null, fc.string(), String),
    ...truths.map((texts, at) => texts.map((text) => ({ model: !at, value: !!at, text }))),
    written([7], fc.array(number, { minLength: 1 }), (list) => list.join(' , ')),
    written(['text'], fc.array(word, { minLength: 1 }), String),
    written([true], fc.array(fc.boolean(), { minLength: 1 }), String),
    written(['text'], fc.array(fc.string()), JSON.stringify),
    written(
      [],
      fc.array(fc.oneof(number, fc.record({ word }, { noNullPrototype: true }))),
      JSON.stringify,
    ),
  );
  const NAMES = { db: 'DB', maxIdle: 'MAX_IDLE', apiURL: 'API_URL', s3: 'S3', 404: '404' };
  const entriesOf = (child) =>
    fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(NAMES)), child), {
      selector: ([key]) => key,
      maxLength: 3,
    });
  const tree = entriesOf(fc.oneof(leaf, entriesOf(fc.oneof(leaf, entriesOf(leaf)))));
  const build = (node, part) =>
    Array.isArray(node)
      ? Object.fromEntries(node.map(([key, child]) => [key, build(child, part)]))
      : node[part];
  const variables = (node, names, joint) =>
    Array.isArray(node)
      ? node.flatMap(([key, child]) => variables(child, [...names, NAMES[key]], joint))
      : [[`APP_${names.join(joint)}`, node.text]];

  fc.assert(
    fc.property(tree, fc.constantFrom('_', '__'), (config, joint) => {
      const defaults = deepFreeze(build(config, 'model'));
      const env = Object.freeze(Object.fromEntries(variables(config, [], joint)));
      expect(overlay(defaults, fromEnv(defaults, env, app))).toStrictEqual(build(config, 'value'));
    }),
  );
});

test.each([
  ['HTTPServer', 'HTTP_SERVER'],
  ['s3Bucket', 'S3_BUCKET'],
  ['useHTTP2', 'USE_HTTP2'],
  ['oauth2ClientID', 'OAUTH2_CLIENT_ID'],
  ['allowedIPs', 'ALLOWED_IPS'],
  ['preferIPv6', 'PREFER_IPV6'],
  ['DBUser', 'DB_USER'],
  ['max-idle', 'MAX_IDLE'],
  ['max_idle', 'MAX_IDLE'],
  ['MAX_IDLE', 'MAX_IDLE'],
  ['eu.west', 'EU_WEST'],
  ['größeÜber', 'GRÖSSE_ÜBER'],
])('the key %s is %s', (key, name) => {
  expect(fromEnv({ [key]: 0 }, { [name]: '1' })).toEqual({ [key]: 1 });
});

test.each([
  [0, '', undefined],
  [true, ' ', undefined],
  [['a'], '', undefined],
  ['a', '', ''],
  ['a', ' 1 ', ' 1 '],
  [undefined, 'true', 'true'],
  [Number.POSITIVE_INFINITY, '-1e3', -1000],
  [[], ' 1, b', ['1', 'b']],
  [['a'], ' [" b,c"]', [' b,c']],
  [[1, 'a'], '["b", 2]', ['b', 2]],
  [[false], 'yes, OFF', [true, false]],
  [[{ a: 1 }], '[{"a": 2}]', [{ a: 2 }]],
  [0, '0x10', 16],
  [0, '010', 10],
  [0, 5, 5],
  [() => {}, 'text', undefined],
  [{}, 'text', undefined],
])('over %j, %j gives %j', (model, text, value) => {
  expect(fromEnv({ x: model }, { X: text })).toStrictEqual(value === undefined ? {} : { x: value });
});

test.each([
  [0, '12px'],
  [0, '1_000'],
  [0, 'Infinity'],
  [0, '1e999'],
  [true, 'maybe'],
  [[1], '1,,2'],
  [[1], '["1"]'],
  [[1], '[1e999]'],
  [['a'], '[1]'],
  [['a'], '["hunter2"'],
  [[{ a: 1 }], 'a,b'],
  ['a', { binding: 1 }],
])('over %j, %j is refused and not shown', (model, text) => {
  const { message } = refusal(() => fromEnv({ x: model }, { X: text }));
  expect(message).toContain('X: Expected');
  expect(message).not.toContain(`${text}`);
});

test('one error names every bad variable', () => {
  const env = {
    APP_HTTP_PORT: 'secret',
    APP_DB_POOL_MAXIDLE: 'secret',
    APP_A_B: 'secret',
    HOME: '/',
  };
  const error = refusal(() => fromEnv({ ...base, a: { b: '' }, aB: '' }, env, app));
  expect(error.message.split('\n')).toEqual([
    'Cannot use 3 variables of the environment:',
    '  APP_HTTP_PORT: Expected a finite number',
    '  APP_A_B: Fits a.b and aB. Put __ between the keys, or give its path in names',
    '  APP_DB_POOL_MAXIDLE: Fits no setting. The nearest name is APP_DB_POOL_MAX_IDLE',
  ]);
  expect(error.stack).toContain(error.message);
  expect(error.issues[0]).toMatchObject({ field: 'APP_HTTP_PORT', path: ['http', 'port'] });
});

test('a name that fits two leaves is no error while it is unset, or given in names', () => {
  const twins = { a: { b: 0 }, aB: 0 };
  expect(fromEnv(twins, { A__B: '1', A_B: '' })).toEqual({ a: { b: 1 } });
  expect(fromEnv(twins, { A_B: '2' }, { names: { A_B: 'aB' } })).toEqual({ aB: 2 });
});

test('a stray variable passes without a prefix, when it is ignored, and when it is empty', () => {
  expect(fromEnv(base, { OTHER: '1', DEBUG: 'on' })).toEqual({ debug: true });
  expect(fromEnv(base, { APP_OTHER: '1' }, { ...app, unknown: 'ignore' })).toEqual({});
  expect(fromEnv(base, { APP_OTHER: '', APP_MORE: undefined }, app)).toEqual({});
  refusal(() => fromEnv(base, { APP_DEBUG: 'maybe' }, { ...app, unknown: 'ignore' }));
});

test('names wins over the double spelling, and that over the single', () => {
  const options = { ...app, names: { PORT: 'http.port' } };
  const env = { APP_HTTP__PORT: '2', APP_HTTP_PORT: '3' };
  expect(fromEnv(base, { PORT: '1', ...env }, options)).toEqual({ http: { port: 1 } });
  expect(fromEnv(base, { PORT: '', ...env }, options)).toEqual({ http: { port: 2 } });
  // Also where the variable is the name of an earlier leaf.
  expect(fromEnv({ a: 0, b: 0 }, { A: '1', B: '2' }, { names: { A: 'b' } })).toEqual({ b: 1 });
});

test('names may lead to an absent key, but not to an object or into an array', () => {
  const named = (path) => fromEnv({ ...base, list: [1] }, { X: '1' }, { names: { X: path } });
  expect(named('tls.cert')).toEqual({ tls: { cert: '1' } });
  for (const path of ['db.pool', 'list[0]', 'absent[0]', 'debug.on', []])
    refusal(() => named(path));
});

test.each([
  [{ tls: null }, { CERT: 'tls.cert' }, 'CERT: Sets tls.cert,'],
  [{}, { CERT: 'tls.cert', TLS: 'tls' }, 'TLS: Sets tls,'],
])('over %j, a variable is not lost to one for a part of it', (defaults, names, line) => {
  expect(fromEnv(defaults, { CERT: 'a' }, { names })).toEqual({ tls: { cert: 'a' } });
  const { message } = refusal(() => fromEnv(defaults, { TLS: 'off', CERT: 'a' }, { names }));
  expect(message).toContain(line);
});

test('reads the variables that it is given, and no others', () => {
  vi.stubEnv('KEYTRAIL_HTTP_PORT', '8080');
  expect(fromEnv(base, process.env, { prefix: 'KEYTRAIL_' })).toEqual({ http: { port: 8080 } });
  expect(fromEnv(base, {}, { prefix: 'KEYTRAIL_', names: { toString: 'debug' } })).toEqual({});
});

test('refuses a base that has no end, or is past the limits', () => {
  const loop = { inner: {} };
  loop.inner.back = loop;
  expectPathError(() => fromEnv(loop, {}), 'CYCLE');
  let [wide, deep] = [{ n: 1 }, { n: 1 }];
  for (let depth = 0; depth < 40; depth++) wide = { a: wide, b: wide };
  expectPathError(() => fromEnv(wide, {}), 'CYCLE');
  for (let depth = 0; depth < 10_000; depth++) deep = { a: deep };
  expectPathError(() => fromEnv(deep, {}), 'PATH_TOO_LONG');
  expect(Object.keys(fromEnv(deep.a, { [`${'A_'.repeat(9999)}N`]: '2' }))).toEqual(['a']);
});

test.each([
  [null, {}],
  [base, undefined],
  [base, new Map()],
  [base, {}, 'APP_'],
  [base, {}, { prefix: 1 }],
  [base, {}, { names: ['PORT'] }],
  [base, {}, { unknown: 'warn' }],
])('refuses the arguments %j, %j, %j', (...args) => {
  refusal(() => fromEnv(...args));
});
