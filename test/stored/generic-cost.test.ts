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
