// What a project needs before and after a move: its compiler, its manifests and its tools.
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { installCommand } from '../../src/migrate/around/install';
import { manifestsAbove } from '../../src/migrate/manifest';
import { light, lines, root } from './fixture';

const BEFORE = lines("import { map } from 'lodash';", "map([{ a: 1 }], 'a');");
const json = JSON.stringify;

describe("the project's own compiler", () => {
  function borrowing(files, typescript) {
    const project = light({ 'a.ts': BEFORE, ...files }, { links: { typescript } });
    fs.mkdirSync(project.at('.npx/node_modules'), { recursive: true });
    fs.symlinkSync(
      join(root, 'node_modules/typescript'),
      project.at('.npx/node_modules/typescript'),
    );
    const searchPath = project.at('.npx/node_modules/.bin');
    return {
      ...project.command(['migrate', '--write'], { searchPath }),
      text: project.read('a.ts'),
    };
  }

  test.each([
    ['is installed', {}, 'node_modules/ts52'],
    [
      'is only listed',
      { 'package.json': json({ devDependencies: { typescript: '~5.2.2' } }) },
      null,
    ],
    [
      "is one package's",
      { 'old/b.ts': BEFORE, 'old/node_modules/typescript/package.json': '{ "version": "5.2.2" }' },
      'node_modules/typescript',
    ],
  ])('if 5.2 %s, a borrowed one writes nothing', (_, files, typescript) => {
    const { code, stderr, text } = borrowing(files, typescript);
    expect([code, text]).toEqual([1, BEFORE]);
    expect(stderr).toMatch(/has TypeScript ~?5\.2.*Upgrade TypeScript/);
    expect(stderr).not.toContain('npx');
  });

  test('a JavaScript project may borrow one, whatever its tools have brought in', () => {
    const files = { 'tsconfig.json': null, 'jsconfig.json': '{}' };
    expect(borrowing(files, 'node_modules/ts52').text).toContain('keytrail');
  });

  test('if it is not the one that checked the moves, the report says so', () => {
    expect(borrowing({}, 'node_modules/ts7').stdout).toMatch(
      /Warning: .* TypeScript 5\.9.* has 7\./,
    );
  });
});

test('a config that cannot find the installed keytrail is told of moduleResolution', () => {
  const project = light({
    'tsconfig.json': null,
    'jsconfig.json': json({ compilerOptions: { target: 'es2020' } }),
    'a.js': BEFORE,
  });
  const { code, stderr } = project.migrate('--write');
  expect([code, stderr.includes('Install')]).toEqual([1, false]);
  expect(stderr).toContain('the "moduleResolution" of jsconfig.json');
  project.write(
    'jsconfig.json',
    json({ compilerOptions: { target: 'es2020', moduleResolution: 'bundler' } }),
  );
  expect(project.report()).toMatchObject({ changedFiles: ['a.js'], existingErrors: 0 });
});

describe('dependencies', () => {
  test('each package that would lack keytrail gets a warning, with its command', () => {
    const [lodash, keytrail] = [{ lodash: '4' }, { keytrail: '*' }];
    const manifests = {
      missing: { dependencies: lodash },
      'only-dev': { dependencies: lodash, devDependencies: keytrail },
      tool: { devDependencies: lodash },
      'fine-tool': { devDependencies: { ...lodash, ...keytrail } },
      'fine-peer': { dependencies: lodash, peerDependencies: keytrail, devDependencies: keytrail },
      fine: { dependencies: { ...lodash, ...keytrail } },
    };
    const project = light({
      ...Object.fromEntries(
        Object.entries(manifests).flatMap(([name, fields]) => [
          [`${name}/package.json`, `\uFEFF${json(fields)}`],
          [`${name}/a.ts`, BEFORE],
          [`${name}/esm/package.json`, '{ "type": "module" }'],
          [`${name}/esm/b.ts`, BEFORE],
        ]),
      ),
      'untouched/package.json': '{}',
      'untouched/a.ts': "import { size } from 'lodash'; size([]);",
    });
    expect(project.report().warnings.map(({ file, command }) => [file, command])).toEqual([
      ['missing/package.json', '(cd missing && npm install keytrail)'],
      ['only-dev/package.json', '(cd only-dev && npm install --save-prod keytrail)'],
      ['tool/package.json', '(cd tool && npm install -D keytrail)'],
    ]);
    expect(project.migrate().stdout).toContain(
      'Warning: only-dev/package.json lists keytrail only for development, while lodash is a dependency. Run:\n  (cd only-dev',
    );
  });

  const DEV = { devDependencies: { keytrail: '^0.1.0' } };
  test.each([
    [{ 'pnpm-lock.yaml': '' }, DEV, 'pnpm add --save-prod keytrail'],
    [{ 'a/pnpm-workspace.yaml': '' }, {}, 'pnpm add -w keytrail'],
    [{ 'yarn.lock': '' }, DEV, 'yarn remove keytrail && yarn add keytrail'],
    [{ 'package.json': '{ "packageManager": "bun@1.2.0" }' }, {}, 'bun add keytrail'],
    [
      { 'package.json': json({ dependencies: { keytrail: 'file:k.tgz' } }) },
      {},
      'npm install keytrail@file:../k.tgz',
    ],
  ])('the command with %j', (files, fields, command) => {
    const project = light({ 'package.json': '{}', 'a/package.json': json(fields), ...files });
    expect(installCommand(manifestsAbove(project.at('a')), false, '.')).toBe(command);
  });

  test.each([
    ['{ "name": "app", }', 'package.json is not valid JSON'],
    [Buffer.from('\uFEFF{}', 'utf16le'), 'package.json is not UTF-8'],
  ])('a manifest that cannot be read is named, and nothing is written', (text, message) => {
    const project = light({ 'app/package.json': text, 'app/a.ts': BEFORE });
    expect(project.migrate('--write').stderr).toContain(message);
    expect(project.read('app/a.ts')).toBe(BEFORE);
  });

  test('a broken manifest above the package does no harm', () => {
    const project = light({ 'package.json': '', 'app/package.json': '{}' });
    expect(manifestsAbove(project.at('app'))[0].folder).toBe(project.at('app'));
  });
});

const installed = (tool, version) => ({ [`node_modules/${tool}/package.json`]: json({ version }) });
const listed = (jest) => ({ 'package.json': json({ devDependencies: { jest, keytrail: '*' } }) });

test.each([
  [
    'Jest 27',
    installed('jest', '27.5.1'),
    /^Jest 27\.5\.1 .*'keytrail\/collection'.*moduleNameMapper/,
  ],
  ['Jest 26, only listed', listed('^26.6.0'), /^Jest \^26/],
  ['webpack 4', installed('webpack', '4.47.0'), /^webpack 4/],
  ['Jest 28', installed('jest', '28.0.0'), /^$/],
  [
    'Jest 27 with the mapping',
    { ...listed('27'), 'jest.config.js': "'keytrail/dist/$1.cjs'" },
    /^$/,
  ],
  [
    'Jest 27 and only the main entry point',
    { ...listed('27'), 'a.ts': "import { toPath } from 'lodash'; toPath('a');" },
    /^$/,
  ],
])('the warning about "exports", with %s', (_, files, expected) => {
  const { warnings } = light({ 'a.ts': BEFORE, ...files }).report();
  expect(warnings.map(({ message }) => message).join()).toMatch(expected);
});

test('an old Jest that two packages share is printed once', () => {
  const manifest = json({ dependencies: { keytrail: '*' } });
  const project = light({
    ...installed('jest', '27.5.1'),
    'a/package.json': manifest,
    'a/a.ts': BEFORE,
    'b/package.json': manifest,
    'b/b.ts': BEFORE,
  });
  expect(project.migrate().stdout.match(/Warning: Jest/g)).toHaveLength(1);
  expect(project.report().warnings.map(({ file }) => file)).toEqual([
    'a/package.json',
    'b/package.json',
  ]);
});
