// What the first completion after an edit costs the compiler, for every export that takes a path.
// With --check, only what is over the budget is listed. MATRIX narrows the run, as for the matrix.
import {
  completedRows,
  editedRoots,
  intended,
  methodFor,
  moduleFor,
  unfinished,
} from '../test/matrix/editing';
import type { Row } from '../test/matrix/rows';
import { createProject } from '../test/support/project';
import { pathText } from '../test/support/real-types';
import { figure, printTable } from './table.js';

const BUDGET = 10_000;
/** A step inside a step of a `pipe` has a budget of its own. */
const NESTED_STEP = { title: 'a step in a step', budget: 17_000 };

const wrapper = `function read<Data, const P extends core.PathInput>(
  data: Data, path: core.CheckedPath<Data, P>): core.Get<Data, P> { return core.get(data, path); }`;

/** Calls that no table has, each measured along with the export that it is built on. */
const compositions = [
  ['index', 'get', "a user's `CheckedPath` wrapper", 'read($root, $path)'],
  ['fp', 'map', 'the first of three steps', 'pipe($rows, map($path), take(3), (all) => all)'],
  [
    'fp',
    'map',
    'the last of three steps',
    "pipe($rows, filter('active'), sortBy('count'), map($path))",
  ],
  ['fp', 'sumBy', NESTED_STEP.title, "pipe($rows, groupBy('label'), mapValues(sumBy($path)))"],
].flatMap(([entry, name, title, call]): Row[] =>
  completedRows.some((row) => row.entry === entry && row.name === name)
    ? [{ entry, name, title, call, leaf: 'number', result: 'opaque' }]
    : [],
);

const project = createProject({ lib: ['lib.es2022.d.ts'] });
const isCheck = process.argv.includes('--check');

const measured = [...completedRows, ...compositions].map((row) => {
  const budget = row.title === NESTED_STEP.title ? NESTED_STEP.budget : BUDGET;
  const costs = editedRoots.map((root) => {
    const source = moduleFor(row.entry, [methodFor(row, root, unfinished(row))]);
    const { offered, instantiations } = project.completionCost(`${source} ${wrapper}`);
    // A completion that offers nothing is cheap, and no success.
    if (!offered.includes(pathText(intended(row)))) return { holds: false, text: 'not offered' };
    const holds = instantiations <= budget;
    return { holds, text: figure(instantiations) + (holds ? '' : ', FAILED') };
  });
  return { row, costs, holds: costs.every(({ holds }) => holds) };
});

const failed = measured.filter(({ holds }) => !holds);
const shown = isCheck ? failed : measured;
if (shown.length > 0) {
  printTable(
    'Instantiations of a completion, by root',
    ['', ...editedRoots],
    shown.map(({ row, costs }) => [row.title, ...costs.map(({ text }) => text)]),
  );
}
console.log(
  `\n${measured.length - failed.length} of ${measured.length} calls complete within their budget: ${figure(BUDGET)} instantiations, or ${figure(NESTED_STEP.budget)} for ${NESTED_STEP.title}.`,
);
if (isCheck && failed.length > 0) process.exitCode = 1;
