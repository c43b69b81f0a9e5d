// Installs the package outside the checkout, then type-checks and runs a user's program by `import`
// and by `require`. The argument names one of the `routes`; the default is npm.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkSetUps } from './check-set-ups';
import { compilers, root } from './compilers';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
// The level is set so that `npm run --silent`, which passes its own on, cannot hide a warning.
const NPM_INSTALL = ['install', '--no-audit', '--no-fund', '--loglevel=warn'];
/** How npm, pnpm and Bun say that a package has a script that would run as it is installed. */
const SCRIPT_WARNING = /warn.*scripts|ignored build scripts|blocked \d+ postinstall/i;

/** Each installs the package, and returns the programs that can then run JavaScript. */
const routes: Record<string, () => string[]> = {
  npm() {
    install('npm', ...NPM_INSTALL, pack());
    return [process.execPath];
  },
  pnpm() {
    install(obtain('pnpm', '12.29.0'), 'add', '--store-dir', join(scratch, 'store'), pack());
    return [process.execPath];
  },
  bun() {
    const bun = obtain('bun', '1.5.0');
    install(bun, 'add', '--cache-dir', join(scratch, 'cache'), pack());
    return [process.execPath, bun];
  },
  // The last commit. npm runs `npm install` in a clone of it, which runs our `postprepare` script and
  // so builds it. `prepare` would build it too, but npm warns everyone who installs a package with one.
  git() {
    install('npm', ...NPM_INSTALL, `git+${pathToFileURL(root)}`);
    return [process.execPath];
  },
};

const route = process.argv[2] ?? 'npm';
if (!Object.hasOwn(routes, route))
  throw new Error(`Expected one of ${Object.keys(routes).join(', ')}, got ${route}`);

const scratch = mkdtempSync(join(tmpdir(), 'keytrail-'));
const project = join(scratch, 'project');

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd: project, stdio: 'inherit' });
}

/** Runs a command that installs the package, and fails if it warns about a script. */
function install(command: string, ...args: string[]): void {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd: project,
    encoding: 'utf8',
  });
  if (error) throw error;
  const output = stdout + stderr;
  process.stdout.write(output);
  if (status !== 0) throw new Error(`The install by ${route} failed`);
  if (SCRIPT_WARNING.test(output)) throw new Error(`The install by ${route} warned about a script`);
}

/** Packs the build into the project. Returns the tarball's path, as the README spells it. */
function pack(): string {
  run('npm', 'pack', '--silent', '--ignore-scripts', root);
  return `./${manifest.name}-${manifest.version}.tgz`;
}

/** Installs a package manager beside the project. Returns its command. */
function obtain(name: string, version: string): string {
  const tools = join(scratch, 'tools');
  mkdirSync(tools);
  // Its install script links the binary for this platform.
  const settings = { dependencies: { [name]: version }, allowScripts: { [name]: true } };
  writeFileSync(join(tools, 'package.json'), JSON.stringify(settings));
  run('npm', ...NPM_INSTALL, '--prefix', tools);
  return join(tools, 'node_modules/.bin', name);
}

function checkInstalled(): void {
  const installed = readdirSync(join(project, 'node_modules')).filter(
    (name) => !name.startsWith('.'),
  );
  if (installed.join() !== 'keytrail')
    throw new Error(`Expected no dependencies, found ${installed}`);
  for (const command of Object.keys(manifest.bin ?? {}))
    run(join(project, 'node_modules/.bin', command), '--help');
}

function writePrograms(): string[] {
  const everyEntryPoint = Object.keys(manifest.exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath, at) => `export * as entry${at} from 'keytrail${subpath.slice(1)}';`);
  const sources = join(root, 'test/package/consumer');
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
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  const runtimes = routes[route]();
  checkInstalled();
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
  for (const runtime of runtimes) for (const file of files) run(runtime, file.replace(/ts$/, 'js'));
  console.log(`ok     installed by ${route}, and used by import and by require`);
  // What a compiler makes of the package does not depend on what installed it.
  if (route === 'npm') checkSetUps(project);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
