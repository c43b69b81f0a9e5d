import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { rewriteExample } from '../support/doc-examples';
import { entryPoints } from '../support/entry-points';
import { createProject, root } from '../support/project';

const read = (file) => readFileSync(root + file, 'utf8');
const pages = [
  'README.md',
  ...readdirSync(`${root}docs`, { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], at) => [
    `${page} ${at + 1}`,
    code,
  ]),
);
const project = createProject();
mkdirSync(`${root}.tmp/docs`, { recursive: true });

test.each(blocks)('the example %s compiles and gives what it states', async (name, code) => {
  const { typed, runnable, errors } = rewriteExample(code);
  const found = project.errors(typed);
  expect(found).toHaveLength(errors.length);
  for (const [at, text] of errors.entries()) {
    for (const part of text.split('…')) expect(found[at].message).toContain(part.trim());
  }
  const file = `${root}.tmp/docs/${name.replace(/\W/g, '-')}.js`;
  writeFileSync(file, runnable);
  await import(file);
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

test.each(pages)('the links of %s lead somewhere', (page) => {
  const targets = [...read(page).matchAll(/]\(([\w./-]+\.\w+|\w+\/)(?:#[\w-]+)?\)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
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
