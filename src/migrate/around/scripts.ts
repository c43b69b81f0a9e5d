import { extname } from 'node:path';
import type { Node, SourceFile } from 'typescript';
import { originOf } from '../find/origin';
import { requiredBy, visit } from '../syntax';
import { ts } from '../typescript';

export type Language = 'typescript' | 'javascript' | 'markup' | 'settings';

/** The language of a file that can load lodash or mock it. */
export function languageOf(file: string): Language | undefined {
  if (/\.d\.[cm]?ts$/.test(file)) return undefined;
  if (/\.(?:[cm]?ts|tsx)$/.test(file)) return 'typescript';
  if (/\.(?:[cm]?js|jsx)$/.test(file)) return 'javascript';
  if (/\.(?:vue|svelte|astro|mdx|html)$/.test(file)) return 'markup';
  return /[\\/](?:package|jest[\w.-]*)\.json$/.test(file) ? 'settings' : undefined;
}

const SCRIPT_ELEMENT = /<script\b(?:[^>"']|"[^"]*"|'[^']*')*>([\s\S]*?)<\/script/dgi;

/** Where the languages that have more than `<script>` elements keep their imports. */
const OTHER_CODE: Record<string, RegExp | undefined> = {
  '.astro': /^\s*---([\s\S]*?)\n---|<script\b[^>]*>([\s\S]*?)<\/script/dg,
  '.mdx': /^(import [^'"]*['"].*)/dgm,
};

/** Parses the code of a file. Markup turns into spaces, so that lines and columns are kept. */
export function parseScript(file: string, text: string): SourceFile {
  if (languageOf(file) !== 'markup')
    return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  let code = '';
  for (const { indices } of text.matchAll(OTHER_CODE[extname(file)] ?? SCRIPT_ELEMENT)) {
    const [start, end] = indices?.[1] ?? indices?.[2] ?? [];
    code += text.slice(code.length, start).replace(/./g, ' ') + text.slice(start, end);
  }
  return ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true, ts.ScriptKind.TS);
}

/** Whether a file imports or requires any part of lodash. */
export function loadsLodash(file: SourceFile): boolean {
  let found = false;
  visit(file, (node) => {
    found ||= ts.isStringLiteralLike(node) && !!originOf(node.text) && isLoad(node.parent);
    return !found;
  });
  return found;
}

function isLoad(node: Node): boolean {
  if (ts.isCallExpression(node))
    return !!requiredBy(node) || node.expression.kind === ts.SyntaxKind.ImportKeyword;
  // AMD lists its modules in an array.
  if (ts.isArrayLiteralExpression(node) && ts.isCallExpression(node.parent))
    return ['define', 'require'].includes(node.parent.expression.getText());
  return (
    ts.isImportDeclaration(node) ||
    ts.isExportDeclaration(node) ||
    ts.isExternalModuleReference(node)
  );
}
