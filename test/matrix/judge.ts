import type { Cell, Check } from './cells';
import { compileAsConsumer, type Job } from './consumer';
import { faultOf, returnTypes } from './declarations';
import { grouped } from './grouped';
import { model } from './model';
import { classHead, classOf } from './roots';
import { importsFor } from './source';

export interface Failure {
  cell: Cell;
  check: Check;
  message: string;
}

interface Outcome {
  cell: Cell;
  /** The first error on each of its lines. */
  errors: (string | undefined)[];
  /** The return type in its declaration. */
  type?: string;
}

const modelImport =
  "import { anything, type Bounds, type Crate, type Foreign, index, isText, type Remark, Stall } from './model.js';";

/** The checks that the cells fail on a compiler. A call that does not compile fails only that one. */
export function judge(cells: Cell[], version: string): Failure[] {
  const failures = compile(cells, version, 'check').flatMap(checkFailures);
  const broken = new Set(
    failures.filter(({ check }) => check === 'compiles').map(({ cell }) => cell),
  );
  const callers = cells
    .filter((cell) => !broken.has(cell))
    .map((cell) => ({
      ...cell,
      lines: [{ check: 'compiles' as const, text: `${cell.lines[0].text} return got; }` }],
    }));
  // A run for each root bounds the memory that declarations of runaway length take.
  const byRoot = grouped(callers, ({ root }) => root);
  return [...failures, ...byRoot.flatMap(([, own]) => declarationFailures(own, version))];
}

function checkFailures({ cell, errors }: Outcome): Failure[] {
  if (errors[0]) return [{ cell, check: 'compiles', message: errors[0] }];
  const failures = cell.lines.flatMap(({ check, text }, at) => {
    const message = check === 'typo' ? !errors[at] && `It compiles: ${text}` : errors[at];
    return message ? [{ cell, check, message }] : [];
  });
  return grouped(failures, ({ check }) => check).map(([, [first]]) => first);
}

function declarationFailures(cells: Cell[], version: string): Failure[] {
  if (cells.length === 0) return [];
  const outcomes = compile(cells, version, 'emit');
  const failures = outcomes.flatMap(({ cell, errors, type }): Failure[] => {
    const message = errors[0] ?? (type && faultOf(type));
    return message ? [{ cell, check: 'declaration', message }] : [];
  });
  // One declaration that cannot be written costs its whole file, so the others get another run.
  const unseen = outcomes.filter(({ errors, type }) => !errors[0] && !type).map(({ cell }) => cell);
  if (unseen.length === cells.length)
    throw new Error('The compiler wrote no declaration, and gave no reason');
  return [...failures, ...declarationFailures(unseen, version)];
}

function compile(cells: Cell[], version: string, job: Job): Outcome[] {
  const files = grouped(cells, ({ row, root }) => `${row.entry}-${root}`);
  const sources = files.map(([name, members]) => [name, sourceOf(members)]);
  const compiled = compileAsConsumer(version, { model, ...Object.fromEntries(sources) }, job);

  return files.flatMap(([name, members]) => {
    const { errors, declaration } = compiled[name];
    // After a syntax error, whose codes start at 1000, the compiler checks nothing else.
    const fatal = errors.find(({ line, code }) => line === 0 || code < 1200);
    if (fatal) throw new Error(`The table behind ${name} is wrong: ${fatal.message}`);
    const firstErrors = new Map(errors.reverse().map(({ line, message }) => [line, message]));
    const types = declaration === undefined ? undefined : returnTypes(declaration);
    let line = 0;
    return members.map((cell) => ({
      cell,
      errors: cell.lines.map(() => firstErrors.get(++line)),
      type: types?.get(cell.method),
    }));
  });
}

function sourceOf(cells: Cell[]): string {
  const head = `${importsFor(cells[0].row.entry)} ${modelImport} ${classHead('Cells')}`;
  const body = cells.flatMap(({ root, method, lines }) => {
    const start = root === 'this' ? `} ${classHead(classOf(root, method))} ` : '';
    return lines.map(({ text }, at) => (at === 0 ? start + text : text));
  });
  return [head, ...body, '}'].join('\n');
}
