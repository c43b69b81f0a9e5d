// Installs the package outside the checkout, from `npm pack` or (with "git") from the last commit,
// then type-checks and runs a user's program by `import` and by `require`.
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compilers, root } from './compilers';

const fromGit = process.argv[2] === 'git';
const project = mkdtempSync(join(tmpdir(), 'keytrail-'));

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd: project, stdio: 'inherit' });
}

function install(): void {
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  if (!fromGit) run('npm', 'pack', '--silent', '--ignore-scripts', root);
  const source = fromGit
    ? `git+${pathToFileURL(root)}`
    : `./${readdirSync(project).find((file) => file.endsWith('.tgz'))}`;
  run('npm', 'install', '--no-audit', '--no-fund', source);
  const installed = readdirSync(join(project, 'node_modules')).filter(
    (name) => !name.startsWith('.'),
  );
  if (installed.join() !== 'keytrail')
    throw new Error(`Expected no dependencies, found ${installed}`);
}

function writePrograms(): string[] {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const everyEntryPoint = Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath, at) => `export * as entry${at} from 'keytrail${subpath.slice(1)}';`);
  const sources = join(root, 'test/consumer');
  return ['mts', 'cts'].flatMap((ending) => {
    writeFileSync(join(project, `entry-points.${ending}`), everyEntryPoint.join('\n'));
    const copies = readdirSync(sources).map((file) => {
      const copy = file.replace(/ts$/, ending);
      copyFileSync(join(sources, file), join(project, copy));
      return copy;
    });
    return [`entry-points.${ending}`, ...copies];
  });
}

try {
  install();
  const files = writePrograms();
  const compilerOptions = {
    strict: true,
    module: 'NodeNext',
    target: 'ES2022',
    lib: ['ES2022'],
    types: [],
    declaration: true,
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  for (const tsc of Object.values(compilers)) run(process.execPath, tsc);
  for (const file of files) run(process.execPath, file.replace(/ts$/, 'js'));
  console.log(
    `ok     installed from ${fromGit ? 'git' : 'a tarball'}, and used by import and by require`,
  );
} finally {
  rmSync(project, { recursive: true, force: true });
}
