import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compilers, root } from '../../scripts/compilers';
import { isStrict } from '../support/strictness';

export interface Compiled {
  errors: { line: number; code: number; message: string }[];
  /** Missing where the compiler could not write it. */
  declaration?: string;
}

export type Job = 'check' | 'emit';

const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
  strict: isStrict,
  skipLibCheck: true,
  rootDir: '.',
  outDir: 'out',
};

/** Checks modules, by name, or emits their declarations, in a project that has the build installed. */
export function compileAsConsumer(version: string, sources: Record<string, string>, job: Job) {
  if (!(version in compilers)) throw new Error(`There is no compiler ${version}`);
  const project = mkdtempSync(join(tmpdir(), 'keytrail-matrix-'));
  const write = (name: string, text: string) => writeFileSync(join(project, name), text);
  try {
    for (const part of ['package.json', 'dist'])
      cpSync(join(root, part), join(project, 'node_modules/keytrail', part), { recursive: true });
    write('package.json', '{ "type": "module" }');
    write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.ts'] }));
    for (const [name, text] of Object.entries(sources)) write(`${name}.ts`, text);

    const errors = runCompiler(version, project, job);
    return Object.fromEntries(
      Object.keys(sources).map((name): [string, Compiled] => {
        const emitted = join(project, 'out', `${name}.d.ts`);
        return [
          name,
          {
            errors: errors.filter(({ file }) => file === name),
            declaration: existsSync(emitted) ? readFileSync(emitted, 'utf8') : undefined,
          },
        ];
      }),
    );
  } finally {
    rmSync(project, { recursive: true });
  }
}

function runCompiler(version: string, project: string, job: Job) {
  const flags = ['--pretty', 'false'];
  if (job === 'check') flags.push('--noEmit');
  else
    flags.push(
      '--declaration',
      '--emitDeclarationOnly',
      ...(version === '5.4' ? [] : ['--noCheck']),
    );
  // Each further thread of the native compiler would work out the same types again.
  if (version === '7') flags.push('--singleThreaded');
  const { stdout, stderr, status } = spawnSync(process.execPath, [compilers[version], ...flags], {
    cwd: project,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  if (status === null || stderr) throw new Error(`TypeScript ${version} crashed: ${stderr}`);
  return (stdout.match(/^\S.*/gm) ?? []).map((text) => {
    const found = /^([\w-]+)\.ts\((\d+),\d+\): error TS(\d+): (.*)/.exec(text);
    if (!found) throw new Error(`An error outside the generated files: ${text}`);
    const [, file, line, code, message] = found;
    return { file, line: Number(line) - 1, code: Number(code), message };
  });
}
