import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { replaceFiles } from '../../src/migrate/files';
import { light, lines, root } from './fixture';

const BEFORE = lines("import { get } from 'lodash';", "get({ a: 1 }, 'a');");
const AFTER = BEFORE.replace('lodash', 'keytrail');

describe('the report', () => {
  const text = lines(
    "import _ from 'lodash';",
    "const post = { title: 'Hi', tags: new Set<string>() };",
    '_.map(post.tags);',
    "_.get(post, 'titel');",
    "_.get(post, 'title');",
    '_(post).isEmpty(_.size(post));',
  );
  const project = light({ 'src/post.ts': text });

  test('without --write it lists typos first, sums up, and changes nothing', () => {
    expect(project.command(['migrate'], { cwd: 'src' })).toEqual({
      code: 0,
      stderr: '',
      stdout: lines(
        'Likely typos (1):',
        "  post.ts:4:1  get: 'titel' does not exist. Did you mean 'title'? The key may also be merely undeclared.",
        '    Fix: Correct the path, or declare the key in the type if the data has it.',
        '',
        'Calls that may behave differently (1):',
        "  post.ts:3:1  map: 'Set<string>' is iterable, so it is a list to keytrail and not to lodash",
        '    Fix: Pass an array, as from `Array.from` or `Object.values`.',
        '',
        'Files that would change (1):',
        '  post.ts',
        '',
        'Would move 1 of 3 calls, in 1 file.',
        'Also left to lodash: 1 chain, size (1).',
        'es-toolkit/compat has those functions.',
        'No file has changed. Add --write to move them.',
        'A few things differ at run time, such as writes to frozen objects: see node_modules/keytrail/docs/lodash.md.',
      ),
    });
    expect(project.read('src/post.ts')).toBe(text);
  });

  test('with --write the lines are those of the new text, and a terminal shows progress', () => {
    const { stdout, stderr } = project.command(['migrate', '--write'], { isTTY: true });
    expect(stdout).toContain('src/post.ts:5:1  get:');
    expect(stdout).toContain('Moved 1 of 3 calls');
    expect(stderr).toContain('Trial 1');
    expect(stderr.endsWith('\r\x1b[K')).toBe(true);
  });
});

describe('files', () => {
  afterEach(() => vi.restoreAllMocks());

  test('those that cannot be replaced are named and kept, and the rest move', () => {
    const kept = {
      'latin1.ts': Buffer.from(`${BEFORE}// café`, 'latin1'),
      'utf16.ts': Buffer.from(`\uFEFF${BEFORE}`, 'utf16le'),
      'locked.ts': Buffer.from(BEFORE),
      'broken.ts': Buffer.from(`${BEFORE}}`),
      'plain.js': Buffer.from(BEFORE),
    };
    const project = light({ ...kept, 'script.ts': BEFORE, '.real/linked.ts': BEFORE });
    fs.chmodSync(project.at('locked.ts'), 0o444);
    fs.chmodSync(project.at('script.ts'), 0o775);
    fs.symlinkSync(project.at('.real/linked.ts'), project.at('link.ts'));
    const names = fs.readdirSync(project.at('.'));

    const { code, stdout } = project.migrate('--write');
    expect(code).toBe(1);
    expect(stdout.match(/^Skipped.*/gm).sort()).toEqual([
      'Skipped broken.ts: it has a syntax error.',
      'Skipped latin1.ts: it is not valid UTF-8.',
      'Skipped locked.ts: it or its folder is read-only.',
      'Skipped plain.js: it is JavaScript, and the project does not set "allowJs".',
      'Skipped utf16.ts: it is not valid UTF-8.',
    ]);
    for (const [name, bytes] of Object.entries(kept))
      expect(fs.readFileSync(project.at(name))).toEqual(bytes);
    expect([project.read('script.ts'), project.read('.real/linked.ts')]).toEqual([AFTER, AFTER]);
    expect(fs.statSync(project.at('script.ts')).mode & 0o777).toBe(0o775);
    expect(fs.lstatSync(project.at('link.ts')).isSymbolicLink()).toBe(true);
    expect(fs.readdirSync(project.at('.'))).toEqual(names);
  });

  test('only the named paths are edited', () => {
    const project = light({ 'app/a.ts': BEFORE, 'apple/b.ts': BEFORE, 'c.ts': BEFORE });
    expect(project.report('app', 'c.ts').changedFiles).toEqual(['app/a.ts', 'c.ts']);
  });

  test.each([
    ['the disk is full', 'writeFileSync', 'no space'],
    ['a rename fails', 'renameSync', 'busy'],
    ['a file was edited meanwhile', undefined, 'b.ts was changed while the command ran'],
  ])('none changes if %s', (_, method, message) => {
    const project = light({ 'src/a.ts': 'a', 'src/b.ts': 'b' });
    if (method) {
      const original = fs[method];
      vi.spyOn(fs, method)
        .mockImplementationOnce(original)
        .mockImplementationOnce(() => {
          throw new Error(message);
        });
    }
    const texts = new Map([
      [{ fileName: project.at('src/a.ts'), text: 'a' }, { text: 'new' }],
      [{ fileName: project.at('src/b.ts'), text: method ? 'b' : 'older' }, { text: 'new' }],
    ]);
    expect(() => replaceFiles(texts)).toThrow(`${message}. No file has changed.`);
    const left = fs.readdirSync(project.at('src')).map((name) => project.read(`src/${name}`));
    expect(left).toEqual(['a', 'b']);
  });
});

describe('projects', () => {
  test('plain JavaScript needs only an empty jsconfig.json', () => {
    const project = light(
      { 'tsconfig.json': null, 'jsconfig.json': '{}', 'a.js': BEFORE },
      { links: { lodash: null } },
    );
    expect(project.migrate('--write').code).toBe(0);
    expect(project.read('a.js')).toBe(AFTER);
  });

  test('a project inside a node_modules folder is checked like any other', () => {
    const project = light({
      'node_modules/app/tsconfig.json': '{ "extends": "../../tsconfig.json" }',
      'node_modules/app/a.ts': `${BEFORE}get({ title: 1 }, 'titel');`,
    });
    expect(project.report('-p', 'node_modules/app').uses).toMatchObject([
      { moved: true },
      { moved: false },
    ]);
  });

  test('a referenced project is run by itself, and must be built', () => {
    const compilerOptions = {
      composite: true,
      lib: ['ES2022'],
      types: [],
      skipLibCheck: true,
      outDir: 'out',
    };
    const project = light({
      'lib/tsconfig.json': JSON.stringify({ compilerOptions }),
      'lib/index.ts': 'export const one = 1;',
      'app/tsconfig.json': JSON.stringify({ compilerOptions, references: [{ path: '../lib' }] }),
      'app/index.ts': `${BEFORE}export { one } from '../lib';`,
    });
    expect(project.migrate('-p', 'app').stderr).toContain("Run 'tsc --build' first.");
    project.write('lib/out/index.d.ts', 'export declare const one = 1;');
    const { stdout } = project.migrate('--project', 'app/tsconfig.json');
    expect(stdout).toContain('Would move 1 of 1 call');
    expect(stdout).toContain('Run each by itself:\n  keytrail migrate --project lib/tsconfig.json');
  });

  test.each(['ts54', 'ts6'])('the built command runs on %s, lent by npx', (lent) => {
    const project = light(
      { 'a.ts': `${BEFORE}get({ title: 1 }, 'titel');` },
      { links: { typescript: 'node_modules/ts7' } },
    );
    fs.mkdirSync(project.at('.npx/node_modules'), { recursive: true });
    fs.symlinkSync(join(root, 'node_modules', lent), project.at('.npx/node_modules/typescript'));
    const { bin } = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
    const { stdout } = spawnSync(
      process.execPath,
      [join(root, bin.keytrail), 'migrate', '--json'],
      {
        cwd: project.at('.'),
        env: { PATH: project.at('.npx/node_modules/.bin') },
        encoding: 'utf8',
      },
    );
    expect(JSON.parse(stdout)).toMatchObject({
      typescript: expect.stringMatching(lent === 'ts6' ? /^6\./ : /^5\.4\./),
      uses: [{ moved: true }, { meant: 'title' }],
    });
  });
});

describe('mistakes', () => {
  const NPX = 'npx --yes --package typescript@6 -- keytrail migrate --write "my app"';
  const config = (text) => ({ files: { 'tsconfig.json': text } });

  test.each([
    ['no command', [], {}, 2, "Name a command. The only one is 'migrate'."],
    ['another command', ['move'], {}, 2, "Unknown command 'move'"],
    ['an unknown flag', ['migrate', '--wirte'], {}, 2, "Unknown option '--wirte'.\nSee"],
    ['a flag without its value', ['migrate', '--project'], {}, 2, 'argument missing'],
    ['a missing path', ['migrate', 'scr'], {}, 2, "'scr' does not exist."],
    ['a path outside the project', ['migrate', 'tsconfig.json'], {}, 2, 'has no source file'],
    ['no tsconfig', ['migrate'], config(null), 1, 'There is no tsconfig.json in'],
    ['a wrong --project', ['migrate', '-p', 'x.json'], {}, 1, "no tsconfig at 'x.json'"],
    ['broken JSON', ['migrate'], config('{\n"files": ['), 1, "tsconfig.json:2: ']' expected"],
    ['an unknown option', ['migrate'], { options: { strcit: true } }, 1, "option 'strcit'"],
    ['a missing base', ['migrate'], config('{ "extends": "./base" }'), 1, "'./base' not found"],
    ['no files', ['migrate'], config('{ "include": ["none"] }'), 1, 'includes no files'],
    [
      'only references',
      ['migrate'],
      config('{ "files": [], "references": [{ "path": "app" }] }'),
      1,
      'Run each by itself:\n  keytrail migrate --project app/tsconfig.json',
    ],
    ['no keytrail', ['migrate', '--write'], { links: { keytrail: null } }, 1, 'Install keytrail'],
    ['no TypeScript', ['migrate', '--write', 'my app'], { links: { typescript: null } }, 1, NPX],
    [
      'TypeScript 7',
      ['migrate', '--write', 'my app'],
      { links: { typescript: 'node_modules/ts7' } },
      1,
      NPX,
    ],
    [
      'TypeScript 5.3',
      ['migrate'],
      { links: { typescript: 'node_modules/ts53' } },
      1,
      'has TypeScript 5.3',
    ],
  ])('%s', (_, args, { files, ...setup }, code, message) => {
    const project = light({ 'a.ts': BEFORE, ...files }, setup);
    expect(project.command(args)).toEqual({
      code,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(project.read('a.ts')).toBe(BEFORE);
  });

  test.each([['--version'], ['-v'], ['migrate', '--version']])(
    '%s prints the version',
    (...args) => {
      const { version, bin } = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
      const cwd = light({ 'tsconfig.json': null }, { links: { keytrail: null } }).at('.');
      expect(
        spawnSync(process.execPath, [join(root, bin.keytrail), ...args], { cwd, encoding: 'utf8' }),
      ).toMatchObject({ status: 0, stdout: `${version}\n` });
    },
  );

  test('--help needs no project', () => {
    const { code, stdout } = light({ 'tsconfig.json': null }).migrate('--help');
    expect([code, stdout.split(' [')[0]]).toEqual([0, 'Usage: keytrail migrate']);
  });
});
