// Mocks, spies and mixins: which functions each keeps on lodash.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { manualMockAt, overridesIn } from '../../src/migrate/around/overrides';
import { parseScript } from '../../src/migrate/around/scripts';
import { loadTypeScript } from '../../src/migrate/typescript';
import { light, lines, outcomes, root } from './fixture';

beforeAll(() => loadTypeScript(join(root, 'tsconfig.json'), '', []));

const held = (overrides) => overrides.flatMap(({ functions }) => functions ?? 'all').join(' ');
const LODASH = "import lo from 'lodash';";

test.each([
  ["vi.mock('lodash/debounce', () => ({ default: (run) => run }))", 'debounce'],
  ["vi.mock(import('lodash-es/throttle.js'))", 'throttle'],
  ['jest.doMock(`lodash.groupby`)', 'groupBy'],
  ["jest.unstable_mockModule('lodash-es', () => ({ once: jest.fn() }))", 'once'],
  ["jest.mock('lodash')", 'all'],
  ["vi.mock('lodash', { spy: true })", 'all'],
  ["jest.mock('lodash', () => ({ ...jest.requireActual('lodash'), defer() {} }))", 'defer'],
  ["jest.mock('lodash', () => ({ ...stubs, defer() {} }))", 'all'],
  [
    "jest.mock('lodash', () => { const real = jest.requireActual('lodash'); real.once = f; return real; })",
    'all once',
  ],
  [
    "vi.mock('lodash', async (load) => { const real = await load<object>(); return { ...real, default: { ...real.default, shuffle } }; })",
    'shuffle',
  ],
  ["t.mock.module('lodash/once', {})", 'once'],
  ["td.replace('lodash/once')", 'once'],
  ["proxyquire('./a', { lodash: { once }, 'lodash/defer': f })", 'once defer'],
  [`${LODASH} vi.spyOn(lo, 'debounce')`, 'debounce'],
  [`${LODASH} jest.spyOn(lo as any, name)`, 'all'],
  ["import * as one from 'lodash/once'; vi.spyOn(one, 'default')", 'once'],
  ["const lo = require('lodash'); sinon.stub(lo, 'now'); sinon.stub(lo, 'shuffle')", 'shuffle'],
  [
    "let lo; beforeEach(async () => { lo = await import('lodash'); spyOn(lo.default, 'get') })",
    'get',
  ],
  ["import _ from './our-lodash'; spyOn(_, 'get')", 'get'],
  ["spyOn(window._, 'get')", 'get'],
  [`${LODASH} (lo as any).debounce = f; lo['once'] = f`, 'debounce once'],
  [`${LODASH} Object.assign(lo, { get }); Object.defineProperty(lo, 'set', {})`, 'get set'],
  ["import memoize from 'lodash/memoize'; memoize.Cache = WeakMap", 'memoize'],
  [`${LODASH} lo.mixin({ map, slugify })`, 'map'],
  [`${LODASH} const own = { 'get': f }; lo.mixin(own, { chain: false })`, 'get'],
  ["import _, { mixin } from 'lodash'; mixin(_, { has() {} })", 'has'],
  ["require('lodash').mixin(require('plugin'))", 'all'],
  ["({ moduleNameMapper: { '^lodash/debounce$': '<rootDir>/stub.js' } })", 'debounce'],
  ["({ alias: [{ find: /^lodash\\/once$/, replacement: './stub.js' }] })", 'once'],
  ["const name = 'lodash/once'; vi['mock'](name)", 'once'],
  ["quibble.esm('lodash/once', {})", 'once'],
  [
    "jest.mock('lodash', () => { const copy = { ...jest.requireActual('lodash'), now }; copy.once = f; return copy; })",
    'once',
  ],
  [`${LODASH} const own = { slugify }; own.map = f; lo.mixin(own)`, 'map'],
  [`${LODASH} const own = { slugify }; own[name] = f; lo.mixin(own)`, 'all'],
  [`${LODASH} const own = { slugify }; Object.assign(own, more); lo.mixin(own)`, 'all'],
  [
    `${LODASH} chai.spy.on(lo, 'once'); ourStub(lo, 'get'); Reflect.set(lo, 'has', f)`,
    'once get has',
  ],
  [`${LODASH} const key = 'once'; vi.spyOn(lo, key)`, 'once'],
  [`${LODASH} for (const key of keys) lo[key] = f`, 'all'],
  [`${LODASH} Object.defineProperties(lo, { once }); lo.merge(lo, { get })`, 'once get'],
  ["const load = require('proxyquire').noCallThru(); load('./a', { 'lodash/once': f })", 'once'],
  ["const stubs = { 'lodash/once': f }; require('proxyquire')(path, stubs)", 'once'],
  ["proxyquire('./a', { lodash })", 'all'],
  ["rewire('./a').__set__('_', { once })", 'once'],
  ["require.cache[require.resolve('lodash/once')] = { exports: f }", 'once'],
  ["const alias = { 'lodash/once': './stub.js' } as const", 'once'],
  ["config.resolve.alias['lodash/once'] = './stub.js'", 'once'],
  ["config.moduleNameMapper = { '^lodash/(once|isEmpty)$': './stub.js' }", 'once'],
  ["({ moduleNameMapper: { '^lodash(-es)?$': './stub.js' } })", 'all'],
  ["({ alias: { 'lodash/once': join('mocks', 'lodash-once.js') } })", 'once'],

  ["// vi.mock('lodash')\nconst text = \"jest.mock('lodash')\"", ''],
  [
    "jest.mock('lodash/isEmpty'); jest.mock('lodash/fp'); jest.mock('./lodash'); jest.unmock('lodash')",
    '',
  ],
  ["name.replace('lodash', 'lodash-es')", ''],
  [`${LODASH} vi.spyOn(api, 'get'); sinon.spy(lo.get)`, ''],
  ["import _ from 'underscore'; spyOn(_, 'get')", ''],
  [`${LODASH} lo.mixin({ slugify }); lo.mixin(target, { map })`, ''],
  ['function lodash() {} lodash.map = map; var _ = {}; _.get = get', ''],
  ["({ moduleNameMapper: { '^lodash-es$': 'lodash', '^lodash-es/(.*)$': 'lodash/$1' } })", ''],
  ["({ alias: { lodash: require.resolve('lodash-es'), 'lodash.get': 'lodash/get' } })", ''],
  ["({ alias: { 'eslint-plugin-lodash': './a.js', 'lodash(': './a.js' } })", ''],
  ["({ externals: { lodash: '_' } }); install('app', { lodash: '4' })", ''],
  [`${LODASH} lo.has(lo, 'get'); lo.partial(f, lo, 'get'); curried(lo, 2); list[key] = lo`, ''],
])('%s', (code, expected) => {
  expect(held(overridesIn(parseScript('/a.ts', code)))).toBe(expected);
});

test.each([
  ['/a/__mocks__/lodash.js', 'all'],
  ['/a/__mocks__/lodash/index.ts', 'all'],
  ['/a/__mocks__/lodash/debounce.js', 'debounce'],
  ['/a/__mocks__/lodash.throttle.ts', 'throttle'],
  ['/a/__mocks__/lodash/isEmpty.js', ''],
  ['/a/lodash.js', ''],
])('the file %s', (path, expected) => {
  expect(held(manualMockAt(path))).toBe(expected);
});

test('a global `_` is followed in a file that does not name lodash', () => {
  const patches = [
    'spyOn(_, name)',
    'sinon.stub(_)',
    "_['once'] = f",
    '(_ as any).once = f',
    '(<any>_).once = f',
    'Object.assign(window._, { once })',
    "subject.__set__('_', { once })",
  ];
  const files = Object.fromEntries(patches.map((code, at) => [`${at}.ts`, code]));
  const { overrides } = light({ ...files, 'own.ts': "f((_) => spyOn(_, 'once'))" }).report();
  expect(overrides.map(({ file }) => file)).toEqual(Object.keys(files));
});

test('a project whose tests mock lodash from outside the config still passes them', () => {
  const project = light({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'preserve', lib: ['es2022'], types: [], skipLibCheck: true },
      include: ['src'],
    }),
    'src/save.ts': lines(
      "import debounce from 'lodash/debounce.js';",
      "import _ from 'lodash';",
      'export const save = debounce(() => 1, 1000);',
      'export const deal = () => _.shuffle([1, 2]);',
      'export const names = () => _.map([1]);',
      "export const read = () => _.get({ a: 1 }, 'a');",
    ),
    'test/save.test.js': lines(
      "import _ from 'lodash';",
      "import { deal, names, read, save } from '../src/save';",
      "vi.mock('lodash/debounce.js', () => ({ default: (run) => run }));",
      "vi.spyOn(_, 'shuffle').mockReturnValue('dealt');",
      "_.mixin({ map: () => 'ours' });",
      "test('all', () => expect([save(), deal(), names(), read()]).toEqual([1, 'dealt', 'ours', 1]));",
    ),
  });
  const { stdout } = project.migrate('--all');
  expect(stdout).toContain("  test/save.test.js:3:1  vi.mock('lodash/debounce.js'): debounce\n");
  expect(stdout).toContain(
    "debounce: vi.mock('lodash/debounce.js') in test/save.test.js replaces it",
  );
  const report = project.report('--all', '--write');
  expect(outcomes(report, 'src/save.ts')).toEqual(['override', 'override', 'override', 'moved']);
  expect(report.overrides.map(({ kind }) => kind)).toEqual(['mock', 'mock', 'patch']);

  const vitest = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--globals'];
  const run = spawnSync(process.execPath, vitest, {
    cwd: project.at('.'),
    env: { NO_COLOR: '1' },
    encoding: 'utf8',
  });
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('1 passed') });
});

test("a workspace's own set-up counts, beyond the named paths too, and other packages do not", () => {
  const project = light({
    'package.json': JSON.stringify({
      workspaces: ['*'],
      jest: { moduleNameMapper: { '^lodash/has$': './stub.js' } },
    }),
    'setup/mocks.js': "jest.mock('lodash/once');",
    'other/package.json': '{ "name": "other" }',
    'other/a.test.js': "jest.mock('lodash');",
    'app/package.json': '{ "name": "app" }',
    'app/tsconfig.json': '{ "extends": "../tsconfig.json" }',
    'app/own.ts': 'export const own = { at() {} };',
    'app/mixins.ts': "import _ from 'lodash'; import { own } from './own'; _.mixin(own);",
    'app/View.vue':
      "<p>It's</p>\n<script setup>\nimport _ from 'lodash';\n_.mixin({ zip });\n</script>",
    'app/a.ts':
      "import _ from 'lodash'; _.once(String); _.has({}, 'a'); _.at([1], 0); _.zip([1]); _.toPath('a');",
  });
  const report = project.report('-p', 'app', 'app/a.ts');
  expect(outcomes(report, 'app/a.ts').join(' ')).toBe('override override override override moved');
  expect(report.overrides).toContainEqual(
    expect.objectContaining({ file: 'app/View.vue', line: 4 }),
  );
});
