// The checks of the matrix that need no compiler.
import { expect, test } from 'vitest';
import { referencePage, rowsOf } from '../docs/limits/table';
import { limits } from './limits';
import { tables } from './rows';

test.each(tables)(
  'the table of $specifier names each export once',
  async ({ specifier, names }) => {
    expect([...names].sort()).toEqual(Object.keys(await import(specifier)).sort());
  },
);

test.each(Object.keys(limits))('docs/reference/limits.md has the limit %j', (name) => {
  expect(rowsOf(referencePage('limits')).map(([first]) => first)).toContain(name);
});
