// Without `skipLibCheck`, every build of a user's project checks our declarations too.
import { expect, test } from 'vitest';
import { entryPoints } from '../support/entry-points';
import { createProject } from '../support/project';

test('the declarations of all entry points are checked with a bounded number of types', () => {
  const { program } = createProject({ lib: ['lib.es2022.d.ts'], skipLibCheck: false }).compile(
    entryPoints.map(({ specifier }) => `import '${specifier}';`).join('\n'),
  );
  const ours = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  expect(ours.length).toBeGreaterThan(entryPoints.length);
  expect(ours.flatMap((file) => program.getSemanticDiagnostics(file))).toEqual([]);
  // A declaration can take a minute with few instantiations, so this counts types.
  expect(program.getTypeCount()).toBeLessThan(100_000);
});
