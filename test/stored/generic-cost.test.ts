import { expect, test } from 'vitest';
import { createProject } from '../support/project';

const project = createProject({ lib: ['lib.es2022.d.ts'] });

test.each([
  ['FieldPath<T, string>', 'PathTo<T, string | null | undefined>', 0],
  ['PathTo<T, string>', 'PathTo<T, number>', 1],
  ['FieldPath<T, string>', 'FieldPath<T, number>', 1],
])('in generic code, a %s is compared with a %s in a few steps', (given, wanted, errors) => {
  const { program, source } = project.compile(`import type { FieldPath, PathTo } from 'keytrail';
    export const pass = <T>(path: ${given}): ${wanted} => path;`);
  expect(program.getSemanticDiagnostics(source)).toHaveLength(errors);
  expect(program.getInstantiationCount()).toBeLessThan(10_000);
});

test('a call with a stored path into a type parameter does not list the constraint', () => {
  const { program, source } = project.compile(`import { get, type PathTo } from 'keytrail';
    export const read = <T extends import('stripe').Stripe.Invoice>(
      invoice: T,
      path: PathTo<T, string>,
    ): string => get(invoice, path);`);
  expect(program.getSemanticDiagnostics(source)).toHaveLength(0);
  expect(program.getInstantiationCount()).toBeLessThan(50_000);
});
