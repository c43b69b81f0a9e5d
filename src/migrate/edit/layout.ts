import type { SourceFile, Statement } from 'typescript';
import { ts } from '../typescript';
import type { TextEdit } from './edits';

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

export function startsLine(text: string, position: number): boolean {
  const from = skipSpaceBack(text, position);
  return from === 0 || /[\r\n]/.test(text[from - 1]);
}

/** The end of a statement. A semicolon that starts a line, as in `;(run)()`, belongs to what follows. */
export function endOf(statement: Statement): number {
  const last = statement.getLastToken();
  const isLeading =
    last?.kind === ts.SyntaxKind.SemicolonToken &&
    startsLine(statement.getSourceFile().text, last.getStart());
  return isLeading ? last.pos : statement.end;
}

/** The comments in a span of names, strings and punctuation, each with the space that it needs. */
export function commentsIn(file: SourceFile, start: number, end: number): string {
  const code = file.text.slice(start, end);
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, code);
  let comments = '';
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    if (kind === ts.SyntaxKind.MultiLineCommentTrivia) comments += `${scanner.getTokenText()} `;
    if (kind === ts.SyntaxKind.SingleLineCommentTrivia)
      comments += scanner.getTokenText() + lineBreakAt(file, start);
  }
  return comments;
}

/** Replaces such a span, and keeps its comments in front. */
export function replace(file: SourceFile, start: number, end: number, text: string): TextEdit {
  return { start, end, text: commentsIn(file, start, end) + text };
}

/** Deletes a span with the spaces after it, and with its line if nothing else is on that. */
export function cut(file: SourceFile, start: number, end: number): TextEdit {
  const { text } = file;
  const [, spaces = '', ending] = /^([ \t]*)(\r\n?|\n|$)?/.exec(text.slice(end)) ?? [];
  const edit = replace(file, start, end + spaces.length, '');
  if (ending === undefined) return edit;
  if (edit.text) return { ...edit, text: edit.text.trimEnd() };
  const lineEnd = startsLine(text, start) ? ending.length : 0;
  return { start: skipSpaceBack(text, start), end: edit.end + lineEnd, text: '' };
}
