import type { Cell, Check } from './cells';
import { compileAsConsumer } from './consumer';
import { blocksDeclaration, faultOf, returnTypes } from './declarations';
import { grouped } from './grouped';
import { model } from './model';
import { classHead } from './roots';
import { importsFor } from './source';

export interface Failure {
  cell: Cell;
  check: Check;
  message: string;
}

const modelImport =
  "import { anything, type Bounds, type Crate, type Foreign, index, isText, type Remark, Stall } from './model.js';";

/** The checks that the cells fail on a compiler. A call that does not compile fails only that one. */
export function judge(cells: Cell[], version: string): Failure[] {
  const { failures, unseen } = compile(cells, version);
  // One declaration that cannot be written costs its whole file, so the others get a second run.
  const again = unseen.map((cell) => ({ ...cell, lines: cell.lines.slice(0, 2) }));
  const second = compile(again, version);
  if (second.unseen.length > 0) throw new Error(`No declaration for ${second.unseen[0].row.title}`);
  return [...failures, ...second.failures.filter(({ check }) => check === 'declaration')];
}

function compile(cells: Cell[], version: string) {
  const failures: Failure[] = [];
  const unseen: Cell[] = [];
  if (cells.length === 0) return { failures, unseen };

  const files = grouped(cells, ({ row, root }) => `${row.entry}-${root}`);
  const sources = files.map(([name, members]) => [name, sourceOf(members)]);
  const compiled = compileAsConsumer(version, { model, ...Object.fromEntries(sources) });

  for (const [name, members] of files) {
    const { errors, declaration } = compiled[name];
    // With a syntax error, the compiler checks nothing else.
    const broken = errors.find(({ line, code }) => line === 0 || (code < 1200 && code > 1000));
    if (broken) throw new Error(`The table behind ${name} is wrong: ${broken.message}`);
    const types = declaration === undefined ? undefined : returnTypes(declaration);
    let line = 0;
    for (const cell of members) {
      const found = new Map<Check, string>();
      for (const { check, text } of cell.lines) {
        line++;
        const here = errors.filter((error) => error.line === line);
        if (check === 'typo') {
          if (here.length === 0) found.set(check, `It compiles: ${text}`);
        } else {
          for (const { code, message } of here.reverse())
            found.set(blocksDeclaration(code) ? 'declaration' : check, message);
        }
      }
      if (found.has('compiles')) {
        failures.push({ cell, check: 'compiles', message: found.get('compiles') });
        continue;
      }
      const fault = types && faultOf(types.get(cell.method));
      if (fault) found.set('declaration', fault);
      if (!types && !found.has('declaration')) unseen.push(cell);
      for (const [check, message] of found) failures.push({ cell, check, message });
    }
  }
  return { failures, unseen };
}

function sourceOf(cells: Cell[]): string {
  const head = `${importsFor(cells[0].row.entry)} ${modelImport} ${classHead}`;
  return [head, ...cells.flatMap(({ lines }) => lines.map(({ text }) => text)), '}'].join('\n');
}
