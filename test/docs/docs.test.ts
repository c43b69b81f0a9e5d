import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createElement, type FunctionComponent } from 'react';
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { DOCS } from '../../src/migrate/docs';
import {
  anchorsOf,
  examplesOf,
  linksOf,
  pages,
  read,
  resolveLink,
  writeExamples,
} from '../support/doc-pages';
import { entryPoints } from '../support/entry-points';
import { compilerOptions, createProject, root } from '../support/project';

const project = createProject({
  types: ['node'],
  lib: [...compilerOptions.lib, 'lib.dom.iterable.d.ts'],
});
const projects = { ts: project, tsx: createProject({ jsx: ts.JsxEmit.ReactJSX }) };

describe.each(pages.filter((page) => examplesOf(page).length > 0))('%s', (page) => {
  const examples = writeExamples(page, `${root}.tmp/docs`);

  test.each(examples)('the example $name compiles and gives what it states', async (example) => {
    const { language, typed, errors, file } = example;
    const found = projects[language].errors(typed);
    expect(found).toHaveLength(errors.length);
    for (const [at, text] of errors.entries()) {
      for (const part of text.split('…')) expect(found[at].message).toContain(part.trim());
    }
    const exported = await import(file);
    if (language !== 'tsx') return;
    // A component that takes props is rendered by the example that uses it.
    for (const [name, component] of Object.entries<FunctionComponent>(exported)) {
      if (/^[A-Z]/.test(name) && component.length === 0)
        expect(renderToString(createElement(component))).toMatch(/^<\w/);
    }
  });
});

const [inferred] = /^### Inferred types$.*?^## /ms.exec(read('docs/reference/types.md'));

function exportsOf(specifier) {
  const { checker, source } = project.compile(`import '${specifier}';`);
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(source.statements[0].moduleSpecifier))
    .map((symbol) => symbol.name);
}

test.each(entryPoints)('every export of $specifier is in its page', ({ name, specifier }) => {
  const exported = exportsOf(specifier);
  const page =
    name === 'index'
      ? read('docs/reference/api.md') + read('docs/reference/types.md')
      : read(`docs/reference/${name}.md`) + inferred;
  expect(exported.length).toBeGreaterThan(0);
  expect(exported.filter((each) => !new RegExp(`\`${each}\\b`).test(page))).toEqual([]);
});

test.each(entryPoints)(
  '$specifier exports the inferred types that it is said to',
  ({ specifier }) => {
    const listed = inferred
      .split('\n')
      .filter((row) => row.includes('Every entry point') || row.includes(`\`${specifier}\``))
      .flatMap((row) => row.match(/(?<=`)[A-Z]\w*(?=`)/g));
    expect(exportsOf(specifier)).toEqual(expect.arrayContaining(listed));
  },
);

test('each function of keytrail has its signature, parameters, result and errors', async () => {
  const sections = read('docs/reference/api.md').split(/^## /m);
  const functions = Object.keys(await import('keytrail')).filter((name) => name !== 'PathError');
  expect(functions).toContain('get');
  for (const name of functions) {
    const section = sections.find((each) => each.startsWith(`${name}\n`)) ?? '';
    const parts = [
      '```ts',
      `**Signature:** \`${name}(`,
      '**Parameters:**',
      '**Result:**',
      '**Errors:**',
    ];
    expect(
      parts.filter((part) => !section.includes(part)),
      name,
    ).toEqual([]);
  }
});

describe('links', () => {
  let packed: string[];
  beforeAll(() => {
    const report = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], {
      cwd: root,
      encoding: 'utf8',
    });
    packed = JSON.parse(report)[0].files.map(({ path }) => path);
  });

  const isDead = ({ file, anchor }) =>
    !packed.includes(file) || (anchor !== undefined && !anchorsOf(read(file)).includes(anchor));

  test.each(pages)('those of %s lead to a packed file, and to a heading in it', (page) => {
    expect(packed).toContain(page);
    expect(linksOf(page).filter(isDead)).toEqual([]);
  });

  test('those that the migrate command prints do too', () => {
    const printed = Object.values(DOCS).map((path) => path.replace('node_modules/keytrail/', ''));
    expect(printed.map((path) => resolveLink('README.md', path)).filter(isDead)).toEqual([]);
  });
});

test('the runnable examples compile and print what is recorded', async () => {
  const run = (...args) => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  run('node_modules/typescript/bin/tsc', '-p', 'examples');
  for (const file of readdirSync(`${root}examples`).filter(
    (each) => each.endsWith('.ts') && each !== 'index.ts',
  )) {
    await expect(run('--import', 'tsx', `examples/${file}`)).toMatchFileSnapshot(
      `printed/${file.replace(/ts$/, 'txt')}`,
    );
  }
});
