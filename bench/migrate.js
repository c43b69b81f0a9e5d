// node bench/migrate.js [packages | tree], after a build: the tables of docs/migrate.md.
//   --folder <path>   Keeps the installed packages there, for the next run.
//   --build <path>    Measures another build of keytrail: a folder with dist and package.json.
//   --command <path>  Runs another bin.js on the build's types, to tell a change of the one from the other.
// It installs from npm, so CI does not run it.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { figure, printTable } from './table.js';

const INSTALLED = {
  '@jsonforms/core': '3.5.1',
  '@loopback/openapi-v3': '10.0.14',
  '@rjsf/core': '5.24.13',
  '@rjsf/utils': '5.24.13',
  '@types/debug': '4.1.13',
  '@types/json-merge-patch': '1.0.0',
  '@types/json-schema-merge-allof': '0.6.5',
  '@types/lodash': '4.14.202',
  '@types/node': '20.19.43',
  '@types/prop-types': '15.7.15',
  '@types/react': '18.3.33',
  '@types/react-is': '18.3.1',
  react: '18.3.1',
  typescript: '5.9.3',
};

const OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  esModuleInterop: true,
  skipLibCheck: true,
  noEmit: true,
  types: ['node'],
};

/** A title, the packages whose `src` folders make the project, and its own options. */
const PROJECTS = [
  [
    '@rjsf/utils and @rjsf/core 5.24.13',
    ['@rjsf/utils', '@rjsf/core'],
    { jsx: 'react-jsx', paths: { '@rjsf/utils': ['./@rjsf/utils/src'] } },
  ],
  ['@jsonforms/core 3.5.1, without `strict`', ['@jsonforms/core'], { strict: false }],
  ['@loopback/openapi-v3 10.0.14', ['@loopback/openapi-v3'], { experimentalDecorators: true }],
];

const TREE_SIZES = [0, 5000, 10_000, 20_000];

/** Has a process write the CPU time that it took, user and system, to its fourth stream. */
const CPU_REPORTER = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.cpuUsage())));`;

const { values, positionals } = parseArgs({
  options: { folder: { type: 'string' }, build: { type: 'string' }, command: { type: 'string' } },
  allowPositionals: true,
});
const tables = { packages: measurePackages, tree: measureTree };
const unknown = positionals.find((name) => !Object.hasOwn(tables, name));
if (unknown) throw new Error(`Expected packages or tree, got ${unknown}`);

const build = values.build ?? fileURLToPath(new URL('..', import.meta.url));
const scratch = resolve(values.folder ?? fs.mkdtempSync(join(tmpdir(), 'keytrail-bench-')));
const modules = join(scratch, 'node_modules');
const command = resolve(values.command ?? join(modules, 'keytrail/dist/bin.js'));

try {
  install();
  for (const name of positionals.length > 0 ? positionals : Object.keys(tables)) tables[name]();
} finally {
  if (!values.folder) fs.rmSync(scratch, { recursive: true });
}

function install() {
  const manifest = { name: 'keytrail-bench', dependencies: INSTALLED };
  const isOurs = () => fs.existsSync(join(scratch, '.keytrail-bench'));
  if (fs.existsSync(scratch) && fs.readdirSync(scratch).length > 0 && !isOurs())
    throw new Error(`Expected ${scratch} to be empty, or left by an earlier run`);
  write(join(scratch, '.keytrail-bench'), '');
  write(join(scratch, 'package.json'), JSON.stringify(manifest));
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: scratch });
  fs.rmSync(join(modules, 'keytrail'), { recursive: true, force: true });
  for (const name of ['dist', 'package.json'])
    fs.cpSync(join(build, name), join(modules, 'keytrail', name), { recursive: true });
}

function measurePackages() {
  const tsc = join(modules, 'typescript/bin/tsc');
  const errorsIn = ({ stdout }) => stdout.match(/error TS\d+/g)?.length ?? 0;
  const rows = PROJECTS.map(([title, packages, options]) => {
    const project = createProject(packages[0].replace(/\W/g, ''), options, packages);
    for (const name of packages)
      fs.cpSync(join(modules, name, 'src'), join(project, name, 'src'), { recursive: true });
    const before = run(project, tsc);
    const { report, seconds } = migrate(project, '--write');
    write(join(project, 'report.json'), JSON.stringify(report, null, 2));
    return [
      title,
      `${report.uses.filter(({ moved }) => moved).length} of ${report.uses.length}`,
      `${errorsIn(before)}, ${errorsIn(run(project, tsc))}`,
      (seconds / before.seconds).toFixed(1),
    ];
  });
  const header = ['Source', 'Calls moved', 'Errors before, after', "Time, as a multiple of tsc's"];
  printTable('On npm packages', header, rows);
}

/** Every file of the tree uses lodash and is outside the config, so each is read and parsed. */
function measureTree() {
  const project = createProject('tree', { types: [], lib: ['es2022'] }, ['src']);
  const text = "import get from 'lodash/get';\nexport const a = get({ a: 1 }, 'a');\n";
  const filler = 'function add(one, other) {\n  return one + other;\n}\n'.repeat(20);
  write(join(project, 'src/a.ts'), text);
  let count = 0;
  const rows = TREE_SIZES.map((size) => {
    for (; count < size; count++)
      write(join(project, `lib/${count % 40}/${count % 1000}/${count}.js`), text + filler);
    const { report, seconds } = migrate(project);
    return [figure(size), figure(report.unseen?.length ?? 0), seconds.toFixed(1)];
  });
  fs.rmSync(project, { recursive: true });
  printTable('On a large tree', ['Files outside the config', 'Reported', 'CPU seconds'], rows);
}

function createProject(name, options, include) {
  const project = join(scratch, 'projects', name);
  fs.rmSync(project, { recursive: true, force: true });
  write(join(project, 'package.json'), JSON.stringify({ name, dependencies: { keytrail: '*' } }));
  const compilerOptions = { ...OPTIONS, ...options };
  write(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
  return project;
}

function migrate(project, ...flags) {
  const { status, stdout, stderr, seconds } = run(project, command, 'migrate', '--json', ...flags);
  if (status !== 0) throw new Error(`The command failed in ${project}: ${stderr}`);
  return { report: JSON.parse(stdout), seconds };
}

function run(cwd, ...args) {
  const result = spawnSync(process.execPath, ['--import', CPU_REPORTER, ...args], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  const { user, system } = JSON.parse(result.output[3]);
  return { ...result, seconds: (user + system) / 1e6 };
}

function write(file, text) {
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}
