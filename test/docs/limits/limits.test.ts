// Each row of docs/reference/limits.md has code that shows the limit, and code that takes the way
// out. When a limit is lifted its test fails: remove the row and its code.
import { beforeAll, describe, expect, test } from 'vitest';
import { compileAsConsumer } from '../../matrix/consumer';
import { declarations } from './declarations';
import { generic } from './generic';
import { known } from './known';
import { refused } from './refused';
import { compileAll, expectClaimedErrors, imports, type Limit, run } from './snippets';
import { codeIn, referencePage, rowsOf } from './table';
import { unchecked } from './unchecked';
import { wrong } from './wrong';

const rows = rowsOf(referencePage('limits'));
const checked = [wrong, unchecked, refused, generic, known].flatMap(Object.entries<Limit>);
const declared = Object.entries(declarations);
const all = [...checked, ...declared];

test('each row has one test, and each test one row', () => {
  expect(rows.map(([name]) => name).sort()).toEqual(all.map(([name]) => name).sort());
});

test.each(rows)('the row %j quotes the code of its test', (name, text) => {
  const { shown } = new Map(all).get(name);
  const quoted = codeIn(text)
    .map((code) => code.split('…')[0])
    .filter((code) => /[(<]/.test(code));
  expect(quoted.filter((code) => shown.includes(code))).not.toEqual([]);
});

describe('in checked code', () => {
  const snippets = checked.flatMap(([name, { shown, wayOut }]) => [
    [name, shown],
    [`${name}: the way out`, wayOut],
  ]);
  let errorsOf: ReturnType<typeof compileAll>;
  beforeAll(() => {
    errorsOf = compileAll(snippets.map(([, code]) => code));
  });

  test.each(snippets)('%s', async (name, code) => {
    expectClaimedErrors(code, errorsOf(code));
    await run(name, code);
  });
});

describe('in declaration files', () => {
  const modules = declared
    .flatMap(([name, limit]) => [
      { name, code: limit.shown, gives: limit.shownGives },
      { name: `${name}: the way out`, code: limit.wayOut, gives: limit.wayOutGives },
    ])
    .map((module, at) => ({ ...module, file: `module${at}` }));
  let compiled: Record<string, ReturnType<typeof compileAsConsumer>[string]>[];
  beforeAll(() => {
    const sources = Object.fromEntries(modules.map(({ file, code }) => [file, code + imports]));
    compiled = [compileAsConsumer('7', sources, 'check'), compileAsConsumer('7', sources, 'emit')];
  });

  test.each(modules)('$name', ({ file, gives }) => {
    const [check, { errors, declaration }] = compiled.map((job) => job[file]);
    expect(check.errors).toEqual([]);
    expect(errors[0]?.message ?? declaration).toMatch(gives);
  });
});
