// npm run bench:stored: what a stored path costs the compiler, beside a literal one.
// With --check, only the instantiations, which CI gates.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createProject } from '../test/support/project';
import { pathText, samplePaths } from '../test/support/real-types';
import { wideTypes } from '../test/support/stored-types';
import { median } from './median.js';
import { pinToOneCore } from './pin.js';
import { figure, printTable } from './table.js';

/**
 * The compiler makes at least 200,000 instantiations in the time that it takes to start and read the
 * DOM's types. So twice that keeps a program within three times the time of one with a literal path.
 */
const BUDGET = 400_000;
const RUNS = 5;
const TIME_LIMIT = 120;

/** The types on which `Path` and `PathTo` need a depth. */
const depths: Record<string, string> = { stripe: ', 3', mongoose: ', 3' };

const lists: Record<string, (depth: string) => string> = {
  '`Path`': (depth) => `k.Path<T${depth}>`,
  '`PathTo`': (depth) => `k.PathTo<T, string | undefined${depth}>`,
  '`FieldPath`': () => 'k.FieldPath<T, string>',
};

const project = createProject();

function programOf(type: string, path: string, use = 'k.get(o, path);'): string {
  return `import * as k from 'keytrail'; type T = ${type};
    declare const o: T; declare const path: ${path}; ${use}`;
}

function instantiationsOf(text: string): number {
  const { program, source } = project.compile(text);
  if (program.getSemanticDiagnostics(source).length > 0) throw new Error(`Refused: ${text}`);
  return program.getInstantiationCount();
}

/** The CPU time of a check from a cold start, in a process of its own. */
function timeOf(text: string): number {
  const { stdout, status } = spawnSync(
    process.execPath,
    [...process.execArgv, fileURLToPath(import.meta.url), '--one'],
    { env: { ...process.env, SOURCE: text }, timeout: TIME_LIMIT * 1000, killSignal: 'SIGKILL' },
  );
  return status === 0 ? Number(stdout) : Number.POSITIVE_INFINITY;
}

function printOneTime(text: string): void {
  const before = process.cpuUsage();
  instantiationsOf(text);
  const { user, system } = process.cpuUsage(before);
  console.log(user + system);
}

/** A row for each type. `cellsFor` gives the function that measures one list on that type. */
function printByType(title: string, cellsFor: (type: string) => (list: string) => string): void {
  const rows = Object.entries(wideTypes).map(([name, type]) => {
    const cellOf = cellsFor(type);
    return [name, ...Object.values(lists).map((list) => cellOf(list(depths[name] ?? '')))];
  });
  printTable(title, ['', ...Object.keys(lists)], rows);
}

function printInstantiations(): void {
  printByType('Instantiations of a list, and of a call with it', (type) => (list) => {
    const alone = instantiationsOf(programOf(type, list, ''));
    const whole = instantiationsOf(programOf(type, list));
    if (whole > BUDGET) process.exitCode = 1;
    return `${figure(alone)} + ${figure(whole - alone)}${whole > BUDGET ? ', FAILED' : ''}`;
  });
}

function printTimes(): void {
  pinToOneCore();
  printByType('Time with a stored path, against a literal one', (type) => {
    const literal = programOf(type, `'${pathText(samplePaths(type, 1, 2, 2)[0])}'`);
    // The two take turns, so that a slow spell of the machine hits them alike.
    const ratioOf = (list: string) => timeOf(programOf(type, list)) / timeOf(literal);
    return (list) => `${median(Array.from({ length: RUNS }, () => ratioOf(list))).toFixed(1)}×`;
  });
}

if (process.argv.includes('--one')) printOneTime(process.env.SOURCE ?? '');
else {
  printInstantiations();
  if (!process.argv.includes('--check')) printTimes();
}
