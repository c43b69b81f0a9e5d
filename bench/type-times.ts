// tsx bench/type-times.ts, after a build: the compiler's time for reads by path, with repeats.
import { createProject } from '../test/support/project';
import { pathText, realTypes, samplePaths } from '../test/support/real-types';
import { median } from './median.js';
import { figure, printTable } from './table.js';

const CALLS = 50;
const WARM_UPS = 3;
const REPEATS = 15;

/** Each gives the file a `get`. */
const readers = {
  keytrail: "import { get } from 'keytrail';",
  '@types/lodash': "import get from 'lodash/get.js';",
  'type-fest `Get`':
    "import type { Get } from 'type-fest'; declare function get<T, P extends string>(o: T, path: P): Get<T, P>;",
};

// A project each, so that no turn has to parse declarations again.
const subjects = Object.values(readers).map((setup) => ({ setup, project: createProject() }));

/** Each turn gets a new checker, which has kept nothing from the last. */
function timeOf({ setup, project }: (typeof subjects)[number], calls: string): number {
  const { program, source } = project.compile(`${setup}\n${calls}`);
  const start = performance.now();
  const errors = program.getSemanticDiagnostics(source);
  const time = performance.now() - start;
  if (errors.length > 0) throw new Error(`The calls do not compile after: ${setup}`);
  return time;
}

/** The readers take turns, so that a slow spell of the machine hits them alike. */
function cellsFor(type: string): string[] {
  const calls = samplePaths(type, CALLS, 2, 5).map((keys) => `get(o, '${pathText(keys)}');`);
  const text = [`declare const o: ${type};`, ...calls].join('\n');
  const turns = Array.from({ length: WARM_UPS + REPEATS }, () =>
    subjects.map((subject) => timeOf(subject, text)),
  ).slice(WARM_UPS);
  return subjects.map((_, at) => {
    const times = turns.map((turn) => turn[at]);
    const [middle, least, most] = [median(times), Math.min(...times), Math.max(...times)].map(
      (time) => figure(Math.round(time)),
    );
    return `${middle} (${least} to ${most})`;
  });
}

const columns = Object.values(realTypes).map(cellsFor);
printTable(
  'Check time',
  [`ms for ${CALLS} reads`, ...Object.keys(realTypes)],
  Object.keys(readers).map((name, at) => [name, ...columns.map((cells) => cells[at])]),
);
