// npm run bench:types: what paths cost the compiler. With --check, only what CI gates.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createProject } from '../test/support/project';
import { pathText, realTypes, samplePaths } from '../test/support/real-types';
import { figure, printTable } from './table.js';

const CALLS = 50;
const TIME_LIMIT = 30;

interface Subject {
  setup: string;
  call: (path: string) => string;
  /** The most instantiations that a call may cost, on any of the types. */
  budget?: number;
}

const ours = "import { get, has, set, update } from 'keytrail'; declare const value: never;";
const subjects: Record<string, Subject> = {
  '`get`': { setup: ours, call: (path) => `get(o, '${path}');`, budget: 220 },
  '`has`, narrowing': { setup: ours, call: (path) => `if (has(o, '${path}')) o;`, budget: 600 },
  '`set`': { setup: ours, call: (path) => `set(o, '${path}', value);`, budget: 350 },
  '`update`': { setup: ours, call: (path) => `update(o, '${path}', () => value);`, budget: 350 },
  '@types/lodash `get`': {
    setup: "import _ from 'lodash';",
    call: (path) => `_.get(o, '${path}');`,
  },
  'type-fest `Get`': {
    setup:
      "import type { Get } from 'type-fest'; declare function get<T, P extends string>(o: T, path: P): Get<T, P>;",
    call: (path) => `get(o, '${path}');`,
  },
  'react-hook-form `Path`': {
    setup: `import type { Path, PathValue } from 'react-hook-form';
      declare function get<T, P extends Path<T>>(o: T, path: P): PathValue<T, P>;`,
    call: (path) => `get(o, '${path.replace(/\[(\d+)]/g, '.$1')}');`,
  },
};

interface Cost {
  instantiations: number;
  errors: number;
}

const project = createProject();

/** All that checking the file costs, one-time work included. Declaration files are not checked. */
function costOf(text: string): Cost {
  const { program, source } = project.compile(text);
  const errors = program.getSemanticDiagnostics(source).length;
  return {
    instantiations: program.getInstantiationCount(),
    errors,
  };
}

/** In a process of its own, so that each starts cold and one that stalls can be stopped. */
function isolatedCostOf(text: string): Cost | undefined {
  const { stdout, status } = spawnSync(
    process.execPath,
    [...process.execArgv, fileURLToPath(import.meta.url), '--one'],
    {
      env: { ...process.env, SOURCE: text },
      timeout: TIME_LIMIT * 1000,
      killSignal: 'SIGKILL',
    },
  );
  return status === 0 ? JSON.parse(`${stdout}`) : undefined;
}

function fileFor({ setup, call }: Subject, type: string, paths: string[]): string {
  return `${setup} declare const o: ${type};\n${paths.map(call).join('\n')}`;
}

function gate(holds: boolean, text: string): string {
  if (!holds) process.exitCode = 1;
  return holds ? text : `${text}, FAILED`;
}

function printRealTypes(checkOnly: boolean): void {
  const samples = Object.values(realTypes).map((type) => ({
    type,
    paths: samplePaths(type, CALLS, 2, 5).map(pathText),
  }));
  const rows = Object.entries(subjects)
    .filter(([, { budget }]) => budget || !checkOnly)
    .map(([name, subject]) => {
      const { budget } = subject;
      const cells = samples.map(({ type, paths }) => {
        // Some sampled properties are readonly, which `set` must refuse.
        const cost = (checkOnly ? costOf : isolatedCostOf)(fileFor(subject, type, paths));
        if (!cost) return gate(!budget, `over ${TIME_LIMIT} s`);
        const each = cost.instantiations / CALLS;
        const errors = cost.errors > 0 ? ` (${cost.errors} refused)` : '';
        return gate(each <= (budget ?? each), figure(each) + errors);
      });
      return [name, ...cells];
    });
  printTable('Instantiations a call', ['', ...Object.keys(realTypes)], rows);
}

/** Each level has `width` keys, and no step is the same as another, so that none is cached. */
function costOfShape(subject: Subject, width: number, length: number): number {
  const keys = Array.from({ length: width }, (_, at) => `k${at}_`);
  const levels = Array.from(
    { length },
    (_, depth) => `interface L${depth} { ${keys.map((key) => `${key}: L${depth + 1}`).join(';')} }`,
  );
  const file = fileFor(subject, 'L0', [Array(length).fill('k1_').join('.')]);
  return costOf(`${file} ${levels.join('\n')} type L${length} = number;`).instantiations;
}

function printGrowth(): void {
  const rows = Object.entries(subjects)
    .filter(([, { budget }]) => budget)
    .map(([name, subject]) => {
      const [narrow, wide] = [10, 1000].map((width) => costOfShape(subject, width, 4));
      const [short, medium, long] = [4, 8, 16].map((length) => costOfShape(subject, 10, length));
      const [early, late] = [(medium - short) / 4, (long - medium) / 8];
      return [
        name,
        figure(narrow),
        gate(wide <= narrow, figure(wide)),
        figure(early),
        gate(late <= early * 1.25, figure(late)),
      ];
    });
  printTable(
    'Instantiations of one call',
    ['', '10 keys a level', '1,000 keys a level', 'a key more, from 4 to 8', 'from 8 to 16'],
    rows,
  );
}

/** An editor does this work again after every edit, so a slip here is felt as a stall. */
function printWrapper(): void {
  const { instantiations } = costOf(`import { type CheckedPath, type Get, get } from 'keytrail';
    const read = <T, P extends string>(o: T, path: CheckedPath<T, P>): Get<T, P> => get(o, path);`);
  console.log(
    `\nA generic wrapper costs ${gate(instantiations <= 10_000, figure(instantiations))} once a project (budget 10,000).`,
  );
}

if (process.argv.includes('--one')) console.log(JSON.stringify(costOf(process.env.SOURCE ?? '')));
else {
  printRealTypes(process.argv.includes('--check'));
  printGrowth();
  printWrapper();
}
