// Snippets make the claims that test/support/doc-examples.ts describes, and share the names below.
import { mkdirSync, writeFileSync } from 'node:fs';
import type ts from 'typescript';
import { expect } from 'vitest';
import { rewriteExample } from '../../support/doc-examples';
import { createProject, root } from '../../support/project';

/** The code that shows a limit, and the code that gets around it. */
export interface Limit {
  shown: string;
  wayOut: string;
}

export const imports = `
import { extract, get, getAs, has, hasIn, hasValue, invoke, omit, pick, property, result } from 'keytrail';
import { fromEnv, overlay, set, setWith, toPath, toPointer, unset, update, zipObjectDeep } from 'keytrail';
import type { CheckedPath, FieldPath, Get, Path, PathInput, PathTo, SetValue } from 'keytrail';
import { type Cell, createCell } from 'keytrail/cell';
import { filter, groupBy, iteratee, mapValues, pullAt, sortBy } from 'keytrail/collection';
import { compile } from 'keytrail/compile';
import * as fp from 'keytrail/fp';
import * as immutable from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import { type CheckedSelector, removeAll, select, updateAll } from 'keytrail/select';
export interface User { name: string; age: number; address?: { city: string; zip: string } }
`;

const withData = (snippet: string) => `{
const user: User = { name: 'Ada', age: 36 };
const users = [user];
{ ${snippet}
} }`;

interface Reported {
  code: string;
  message: string;
}

/** Compiles the snippets as one program. Gives a function that finds the errors of each. */
export function compileAll(snippets: string[], options?: ts.CompilerOptions) {
  const blocks = snippets.map((snippet) => `/* snippet */ ${withData(snippet)}`);
  const { typed } = rewriteExample(imports + blocks.join('\n'));
  const lines = typed.split('\n');
  const starts = lines.flatMap((text, line) => (text.startsWith('/* snippet */') ? [line] : []));
  const errors = createProject(options)
    .errors(typed)
    .map(({ line, message }) => ({
      snippet: snippets[starts.findLastIndex((start) => start <= line)],
      code: lines[line].trim(),
      message,
    }));
  expect(errors.filter(({ snippet }) => snippet === undefined)).toEqual([]);
  return (snippet: string): Reported[] =>
    errors
      .filter((error) => error.snippet === snippet)
      .map(({ code, message }) => ({ code, message }));
}

/** The errors must be those that the snippet claims, each on the line of its claim. */
export function expectClaimedErrors(snippet: string, errors: Reported[]) {
  expect(errors).toEqual(
    rewriteExample(snippet).errors.map((text) => ({
      code: expect.stringContaining(`// error: ${text}`),
      message: expect.stringContaining(text),
    })),
  );
}

/** Runs a snippet, which throws if a value is not the one that it claims. */
export async function run(name: string, snippet: string) {
  const folder = `${root}.tmp/limits`;
  const file = `${folder}/${name.replace(/\W/g, '-')}.js`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, rewriteExample(imports + withData(snippet)).runnable);
  await import(file);
}
