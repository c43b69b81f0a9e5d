import { Linter } from 'eslint';
import { parser, plugin } from 'typescript-eslint';
import { expect, test } from 'vitest';
import { createProject, root } from '../support/project';

test("typescript-eslint's unbound-method allows the functions that need no this", () => {
  const code = `
    import { createCell } from 'keytrail/cell';
    import { compile } from 'keytrail/compile';
    import { debounce } from 'keytrail/helpers';
    const cell = createCell({ a: 1 });
    export const { get, set, update, unset, compareAndSet, watch, subscribe, batch } = cell;
    export const { cancel, flush } = debounce(() => 1);
    export const alone = [cell.get, cell.set, cell.subscribe, compile('a').get];
    export const needsThis = new Map().get;`;
  const { program, source } = createProject().compile(code);
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions: { programs: [program] } },
    plugins: { ts: plugin },
    rules: { 'ts/unbound-method': 'error' },
  };
  const found = new Linter({ cwd: root }).verify(code, config as never, source.fileName);
  expect(found.map(({ line, ruleId }) => [code.split('\n')[line - 1].trim(), ruleId])).toEqual([
    ['export const needsThis = new Map().get;', 'ts/unbound-method'],
  ]);
});
