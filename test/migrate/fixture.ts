import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll } from 'vitest';
import { run } from '../../src/migrate/command';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const PACKAGES = ['lodash', 'lodash-es', '@types/lodash', 'typescript'];
const OPTIONS = {
  strict: true,
  target: 'ES2022',
  lib: ['ES2022'],
  types: [],
  module: 'ESNext',
  moduleResolution: 'Bundler',
  esModuleInterop: true,
  skipLibCheck: true,
};

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true });
});

/**
 * Writes a user's project outside the checkout, with the built keytrail installed.
 * `links` names the folder for a package, or with `null` leaves it out.
 */
export function createFixture(files, { options = {}, links = {} } = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'keytrail-migrate-')));
  folders.push(folder);
  const at = (name: string) => join(folder, name);
  const prepare = (name: string) => {
    fs.mkdirSync(dirname(at(name)), { recursive: true });
    return at(name);
  };
  const write = (name, content) => fs.writeFileSync(prepare(name), content);
  const config = JSON.stringify({ compilerOptions: { ...OPTIONS, ...options } });
  for (const [name, content] of Object.entries({ 'tsconfig.json': config, ...files }))
    if (content !== null) write(name, content);
  const installed = Object.fromEntries(PACKAGES.map((name) => [name, `node_modules/${name}`]));
  for (const [name, target] of Object.entries({ ...installed, keytrail: '.', ...links }))
    if (target) fs.symlinkSync(join(root, target), prepare(`node_modules/${name}`), 'junction');

  function command(args: string[], { cwd = '.', searchPath = '', isTTY = false } = {}) {
    const printed = { stdout: '', stderr: '' };
    const output = (name) => ({ isTTY, write: (text) => (printed[name] += text) });
    const [stdout, stderr] = [output('stdout'), output('stderr')];
    const code = run(args, { cwd: at(cwd), searchPath, stdout, stderr });
    return { code, ...printed };
  }

  function compile() {
    const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
      at('tsconfig.json'),
      {},
      ts.sys,
    );
    return ts.createProgram(fileNames, options);
  }

  return {
    at,
    write,
    command,
    read: (name: string) => fs.readFileSync(at(name), 'utf8'),
    migrate: (...args: string[]) => command(['migrate', ...args]),
    report: (...args: string[]) => JSON.parse(command(['migrate', '--json', ...args]).stdout),
    errors: () => errorsOf(compile()),
    /** Compiles the project into its `outDir`, and runs one file of that. */
    build(main: string) {
      const program = compile();
      program.emit();
      const printed = execFileSync(process.execPath, [at(main)], { encoding: 'utf8' });
      return { errors: errorsOf(program), printed };
    },
  };
}

function errorsOf(program: ts.Program): string[] {
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ file, code }) => `${file?.fileName.split('/').at(-1)} TS${code}`);
}

/** Without lodash's own types, which are most of the work of compiling a small project. */
export const light = (files, { options = {}, links = {} } = {}) =>
  createFixture(
    { 'lodash.d.ts': "declare module 'lodash';", ...files },
    { options, links: { '@types/lodash': null, ...links } },
  );

/** Joins the lines of a file. */
export const lines = (...each: string[]) => `${each.join('\n')}\n`;

/** Each use in a file of a report, as `moved` or as the reason why it stays. */
export function outcomes(report, file: string): string[] {
  return report.uses.filter((use) => use.file === file).map((use) => use.reason ?? 'moved');
}
