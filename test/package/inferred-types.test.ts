import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject, root } from '../support/project';

const MARK = 'Exported only so that declaration files can name it.';

/** Declarations need these too, but users also write them. */
const written = ['CurrentValue', 'FieldIssue', 'Selected', 'ValueAt', 'WithDefault'];

const inferred = readdirSync(`${root}types`, { recursive: true })
  .filter((file) => file.endsWith('inferred.ts'))
  .flatMap((file) => [...readFileSync(`${root}types/${file}`, 'utf8').matchAll(/\{([^}]*)\}/g)])
  .flatMap(([, names]) => names.match(/\w+/g));

test('the hover of a type that only declarations need says so', () => {
  const entries = ['keytrail', 'keytrail/fp', 'keytrail/ops'];
  const { checker, source } = createProject().compile(
    entries.map((entry) => `import '${entry}';`).join('\n'),
  );
  const marked = source.statements
    .flatMap(({ moduleSpecifier }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
    )
    .filter((symbol) =>
      checker
        .getAliasedSymbol(symbol)
        .getJsDocTags(checker)
        .some(({ text }) => text?.[0]?.text === MARK),
    )
    .map(({ name }) => name);
  expect(new Set(marked)).toEqual(new Set(inferred.filter((name) => !written.includes(name))));
});
