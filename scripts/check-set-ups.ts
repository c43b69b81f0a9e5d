// What the installed package does under settings other than the recommended ones.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../test/support/entry-points';
import { compilers, root, unsupportedCompiler } from './compilers';

const specifiers = entryPoints.map(({ specifier }) => specifier);
const node10 = { module: 'commonjs', moduleResolution: 'node10' };
const bundler = { module: 'esnext', moduleResolution: 'bundler' };

/** Checks the set-ups in a project that has the package installed. */
export function checkSetUps(project: string): void {
  checkSubpaths(project);
  checkUnsupportedCompiler(project);
  checkOldLibs(project);
  checkDeprecations(project);
  checkLibrary(project, 'library');
  checkLibrary(project, 'lone-entries');
  checkLibrary(project, 'released');
  checkLibrary(project, 'loose', { strict: false });
  checkLibrary(project, 'loose', { strictNullChecks: false });
}

/** A compiler can emit a declaration without an error that it then refuses to read. */
function checkLibrary(project: string, folder: string, flags = {}): void {
  const sources = filesIn(join(root, 'test/package', folder));
  for (const tsc of Object.values(compilers)) {
    const outDir = mkdtempSync(join(project, 'declarations-'));
    const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir };
    const options = { ...bundler, ...emitting, ...flags, rootDir: '.', skipLibCheck: true };
    assert.deepEqual(errorsOf(project, tsc, options, sources), []);
    const declarations = filesIn(outDir);
    assert.equal(Object.keys(declarations).length, Object.keys(sources).length);
    assert.deepEqual(errorsOf(project, tsc, { ...bundler, ...flags }, declarations), []);
  }
  console.log(`ok     test/package/${folder} compiles, and so do its declarations`);
}

function filesIn(folder: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
}

function checkSubpaths(project: string): void {
  const unknown = ['keytrail/get', 'keytrail/index', 'keytrail/ops/pick', 'keytrail/bin'];
  const sources = {
    'known.ts': `${importing(specifiers)}
      import { push } from 'keytrail/ops';
      export const pushed: { list: number[] } = push({ list: [1] }, 'list', 2);`,
    'unknown.ts': importing(unknown),
  };
  for (const tsc of [compilers['5.4'], compilers['5.9']]) {
    assert.deepEqual(
      errorsOf(project, tsc, { ...node10, skipLibCheck: true }, sources).map((error) =>
        error.replace(/^unknown\.ts.*Cannot find module '(.*?)'.*/, '$1'),
      ),
      unknown,
    );
  }
  console.log('ok     node10 resolves every entry point, and no other subpath');
}

function checkUnsupportedCompiler(project: string): void {
  const resolutions = [
    { options: node10, files: ['a.ts'] },
    { options: bundler, files: ['a.ts'] },
    { options: { module: 'node16' }, files: ['a.cts', 'a.mts'] },
    { options: { module: 'nodenext' }, files: ['a.cts', 'a.mts'] },
  ];
  for (const { options, files } of resolutions) {
    const sources = Object.fromEntries(files.map((file) => [file, importing(specifiers)]));
    for (const skipLibCheck of [true, false]) {
      const errors = errorsOf(project, unsupportedCompiler, { ...options, skipLibCheck }, sources);
      assert.deepEqual(
        errors.map((error) => error.replace(/,\d+\).*needs-typescript-5\.4-or-later.*/, '')),
        files.flatMap((file) => specifiers.map((_, at) => `${file}(${at + 1}`)),
      );
    }
  }
  console.log('ok     TypeScript 5.3 is told that it is too old, at every import');
}

function checkOldLibs(project: string): void {
  const program = `import { get, set } from 'keytrail';
    const built = set({}, 'a.b', 1);
    built.a.b = 2;
    set({}, 'c', 'text').c = 'other';
    export const found: number = get(built, 'a.b');
    // @ts-expect-error A typo.
    get(built, 'a.d');`;
  // Alone, since one entry point could load a `lib` that another lacks.
  for (const specifier of specifiers) {
    const sources = { 'a.ts': importing([specifier]) };
    assert.deepEqual(errorsOf(project, compilers['7'], { ...bundler, lib: ['es5'] }, sources), []);
  }
  const sources = { 'a.ts': importing(specifiers), 'b.ts': program };
  // The compilers before 7 are slow to check the declarations, so only the oldest does, once.
  for (const [version, lib] of [
    ['7', 'es5'],
    ['7', 'es2015'],
    ['7', 'es2019'],
    ['5.4', 'es5'],
  ])
    assert.deepEqual(
      errorsOf(project, compilers[version], { ...bundler, lib: [lib] }, sources),
      [],
    );
  console.log('ok     the declarations compile with a `lib` down to ES5');
}

function checkDeprecations(project: string): void {
  for (const ending of ['mts', 'cts']) {
    const file = join(project, `deprecations.${ending}`);
    writeFileSync(file, `import 'keytrail/ops';`);
    const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
    const checker = program.getTypeChecker();
    const [statement] = program.getSourceFile(file).statements;
    assert(ts.isImportDeclaration(statement));
    const deprecated = checker
      .getExportsOfModule(checker.getSymbolAtLocation(statement.moduleSpecifier))
      .filter((symbol) =>
        checker
          .getAliasedSymbol(symbol)
          .getJsDocTags()
          .some(({ name }) => name === 'deprecated'),
      );
    assert.deepEqual(deprecated.map(({ name }) => name).sort(), [
      'MarkKey',
      'NarrowedList',
      'hasValue',
      'omit',
      'pick',
    ]);
  }
  console.log('ok     only the old names of keytrail/ops are marked as deprecated');
}

function importing(modules: string[]): string {
  return modules.map((name, at) => `export * as entry${at} from '${name}';`).join('\n');
}

/** Compiles sources, by file name, in a new folder of the project. Returns each error's first line. */
function errorsOf(
  project: string,
  tsc: string,
  options: object,
  sources: Record<string, string>,
): string[] {
  const cwd = mkdtempSync(join(project, 'set-up-'));
  const defaults = { strict: true, noEmit: true, types: [], target: 'es2015', lib: ['es2022'] };
  const compilerOptions = { ...defaults, skipDefaultLibCheck: true, ...options };
  writeFileSync(
    join(cwd, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: Object.keys(sources) }),
  );
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(cwd, name), text);
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd,
    encoding: 'utf8',
  });
  if (status === null || stderr) throw new Error(`${tsc} crashed: ${stderr}`);
  return stdout.match(/^\S.*/gm) ?? [];
}
