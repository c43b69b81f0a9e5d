import type { SourceFile } from 'typescript';
import { ts } from '../typescript';
import type { Edit } from './edits';

/** The start of the run of spaces and tabs that ends at `position`. */
export function skipSpaceBack(text: string, position: number): number {
  let at = position;
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at;
}

/** What starts a new line with the ending and the indentation of the line at `position`. */
export function lineBreakAt(file: SourceFile, position: number): string {
  const { text } = file;
  const lineStart = position - file.getLineAndCharacterOfPosition(position).character;
  const ending = /\r\n?|\n/.exec(text.slice(position)) ?? /\r\n?|\n/.exec(text);
  return (ending?.[0] ?? '\n') + (/^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? '');
}

/** Replaces a span that holds only names, strings and punctuation, and keeps the comments in it. */
export function replace(file: SourceFile, start: number, end: number, text: string): Edit {
  const code = file.text.slice(start, end);
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, code);
  let comments = '';
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    if (kind === ts.SyntaxKind.MultiLineCommentTrivia) comments += `${scanner.getTokenText()} `;
    if (kind === ts.SyntaxKind.SingleLineCommentTrivia)
      comments += scanner.getTokenText() + lineBreakAt(file, start);
  }
  return { start, end, text: comments + text };
}

/** Deletes a span with the spaces after it, and with its line if nothing else is on that. */
export function cut(file: SourceFile, start: number, end: number): Edit {
  const { text } = file;
  const [, spaces = '', ending] = /^([ \t]*)(\r\n?|\n|$)?/.exec(text.slice(end)) ?? [];
  const edit = replace(file, start, end + spaces.length, '');
  if (ending === undefined) return edit;
  if (edit.text) return { ...edit, text: edit.text.trimEnd() };
  const from = skipSpaceBack(text, start);
  const isAlone = from === 0 || /[\r\n]/.test(text[from - 1]);
  return { start: from, end: edit.end + (isAlone ? ending.length : 0), text: '' };
}
