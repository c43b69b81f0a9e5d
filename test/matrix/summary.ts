import type { Cell } from './cells';
import { grouped } from './grouped';
import type { Failure } from './judge';

const WIDTH = 170;

/**
 * The failures by export and check, each as `roots × paths` with one message. Exports that fail
 * alike share an entry. With `everyCell`, each failure has its code and its whole message instead.
 */
export function summarize(cells: Cell[], failures: Failure[], everyCell: boolean): string {
  const failing = new Set(failures.map(({ cell }) => cell.method)).size;
  const counts = grouped(failures, ({ check }) => check).map(
    ([check, all]) => `${check} ${all.length}`,
  );
  const total = `${failing} of ${cells.length} cells fail (${counts.join(', ')})`;
  return [...(everyCell ? failures.map(inFull) : byExport(cells, failures)), total].join('\n');
}

function inFull({ cell, check, message }: Failure): string {
  const code = cell.lines
    .filter((line) => line.check === 'compiles' || line.check === check)
    .map(({ text }) => `  ${text}\n`);
  return `${cell.row.title}, ${cell.root} × ${cell.path}, ${check}: ${message}\n${code.join('')}`;
}

function byExport(cells: Cell[], failures: Failure[]): string[] {
  const rootCount = new Set(cells.map(({ root }) => root)).size;
  const exports = grouped(failures, ({ cell }) => cell.row.title).map(([title, own]) => ({
    title,
    checks: grouped(own, ({ check }) => check).map(([check, alike]) => ({
      where: `${check}: ${places(alike, rootCount)}`,
      message: alike[0].message.slice(0, WIDTH),
    })),
  }));
  return grouped(exports, ({ checks }) => checks.map(({ where }) => where).join()).flatMap(
    ([, alike]) => [
      alike.map(({ title }) => title).join('; '),
      ...alike[0].checks.flatMap(({ where, message }) => [`  ${where}`, `      ${message}`]),
    ],
  );
}

function places(failures: Failure[], rootCount: number): string {
  const byPath = grouped(failures, ({ cell }) => cell.path).map(([path, alike]) => ({
    path,
    roots:
      alike.length === rootCount && rootCount > 1
        ? 'all'
        : alike.map(({ cell }) => cell.root).join(),
  }));
  return grouped(byPath, ({ roots }) => roots)
    .map(([roots, alike]) => `${roots} × ${alike.map(({ path }) => path).join()}`)
    .join('; ');
}
