import { readFileSync } from 'node:fs';
import { root } from '../../support/project';

export const referencePage = (name: string) =>
  readFileSync(`${root}docs/reference/${name}.md`, 'utf8');

/** The cells of each row of the tables in some Markdown, without the tables' heads. */
export function rowsOf(markdown: string): string[][] {
  return (markdown.match(/^(?:\|.*\n)+/gm) ?? [])
    .flatMap((table) => table.trim().split('\n').slice(2))
    .map((row) =>
      row
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('\\|', '|')),
    );
}

/** The text of each piece of inline code. */
export const codeIn = (cell: string) =>
  [...cell.matchAll(/(`+)(.+?)\1(?!`)/g)].map(([, , code]) => code.trim());
