// The checks of the matrix that need no compiler.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { limits } from './limits';
import { tables } from './rows';

test.each(tables)(
  'the table of $specifier names each export once',
  async ({ specifier, names }) => {
    expect([...names].sort()).toEqual(Object.keys(await import(specifier)).sort());
  },
);

test.each(Object.keys(limits))('docs/reference/limits.md has the limit %j', (name) => {
  const page = readFileSync(new URL('../../docs/reference/limits.md', import.meta.url), 'utf8');
  expect(page.split('\n').map((line) => line.split('|')[1]?.trim())).toContain(name);
});
