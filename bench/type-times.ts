// tsx bench/type-times.ts, after a build: the compiler's time for reads by path, with repeats.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createProject } from '../test/support/project';
import { pathText, realTypes, samplePaths } from '../test/support/real-types';
import { median } from './median.js';
import { figure, printTable } from './table.js';

const CALLS = 50;
const REPEATS = 5;
const WARM_UPS = 3;

/** Each gives the file a `get`. */
const readers = {
  keytrail: "import { get } from 'keytrail';",
  '@types/lodash': "import get from 'lodash/get.js';",
  'type-fest `Get`':
    "import type { Get } from 'type-fest'; declare function get<T, P extends string>(o: T, path: P): Get<T, P>;",
};

type Timer = () => number;

/** In this process, as in an editor. Each turn gets a new checker, which has kept no types. */
function warm(text: string): Timer {
  const project = createProject();
  return () => {
    const { program, source } = project.compile(text);
    const start = performance.now();
    if (program.getSemanticDiagnostics(source).length > 0) throw new Error(`Refused: ${text}`);
    return performance.now() - start;
  };
}

/** In a new process, where the engine has not yet optimised the compiler. */
function cold(text: string): Timer {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), text];
  return () => Number(execFileSync(process.execPath, args));
}

/** The timers take turns, so that a slow spell of the machine hits them alike. */
function cellsOf(timers: Timer[], warmUps: number): string[] {
  const turns = Array.from({ length: warmUps + REPEATS }, () => timers.map((timer) => timer()));
  return timers.map((_, at) => {
    const times = turns.slice(warmUps).map((turn) => Math.round(turn[at]));
    const [middle, least, most] = [median(times), Math.min(...times), Math.max(...times)];
    return `${figure(middle)} (${figure(least)} to ${figure(most)})`;
  });
}

function printTimes(): void {
  const columns = Object.values(realTypes).map((type) => {
    const calls = samplePaths(type, CALLS, 2, 5).map((keys) => `get(o, '${pathText(keys)}');`);
    const files = Object.values(readers).map((setup) =>
      [setup, `declare const o: ${type};`, ...calls].join('\n'),
    );
    return [...cellsOf(files.map(cold), 0), ...cellsOf(files.map(warm), WARM_UPS)];
  });
  const names = ['cold', 'warm'].flatMap((state) =>
    Object.keys(readers).map((name) => `${name}, ${state}`),
  );
  printTable(
    'Check time',
    [`ms for ${CALLS} reads`, ...Object.keys(realTypes)],
    names.map((name, at) => [name, ...columns.map((cells) => cells[at])]),
  );
}

const [file] = process.argv.slice(2);
if (file) console.log(`${warm(file)()}`);
else printTimes();
