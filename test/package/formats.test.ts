// A library that is built as CommonJS hands its values to an ES module, and the other way round.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compilers, root } from '../../scripts/compilers';
import { entryPoints } from '../support/entry-points';

const project = mkdtempSync(join(tmpdir(), 'keytrail-formats-'));
afterAll(() => rmSync(project, { recursive: true }));

const names = entryPoints.map(({ name }) => `all_${name}`).join();
const library = `
  ${entryPoints.map(({ name, specifier }) => `import * as all_${name} from '${specifier}';`).join('\n')}
  import type { CheckedPath, Get, PathInput } from 'keytrail';
  import { has } from 'keytrail';
  import { type Cell, createCell } from 'keytrail/cell';
  import { type Compiled, compile } from 'keytrail/compile';
  import * as fp from 'keytrail/fp';

  export { ${names} };
  export const cell = createCell({ db: { port: 1 } });
  export const accessors = compile('db.port');
  export const step = fp.get('db.port');
  export const hold = <T,>(value: T) => createCell(value);
  export const read = <T, const P extends PathInput>(from: Cell<T>, path: CheckedPath<T, P>): Get<T, P> => from.get(path);
  export const checked = (json: unknown) => (has(json, 'id') ? json : undefined);
  export const useAccessors = (given: Compiled<'db.port'>) => given.get({ db: { port: 1 } });
`;

const user = (from: string) => `
  ${entryPoints.map(({ name, specifier }) => `import * as all_${name} from '${specifier}';`).join('\n')}
  import { type CheckedPath, type Get, type PathInput } from 'keytrail';
  import { type Cell, createCell } from 'keytrail/cell';
  import { type Compiled, compile } from 'keytrail/compile';
  import * as fp from 'keytrail/fp';
  import * as other from '${from}';

  export const cell: Cell<{ db: { port: number } }> = other.cell;
  export const accessors: Compiled<'db.port'> = other.accessors;
  const ownStep = fp.get('db.port');
  export const step: typeof ownStep = other.step;
  export const port: number = fp.pipe({ db: { port: 1 } }, other.step);
  export const passed: number = other.read(createCell({ n: 1 }), 'n') + other.useAccessors(compile('db.port'));
  export const hold = <T,>(value: T): Cell<T> => other.hold(value);
  export const read = <T, const P extends PathInput>(from: Cell<T>, path: CheckedPath<T, P>): Get<T, P> => other.read(from, path);
  export const inferred = { ...other.cell, held: other.hold(1), checked: other.checked(1) };
  // @ts-expect-error
  export const wrong: Cell<{ db: { port: string } }> = other.cell;

  // Every function of every entry point, and so every type that a signature names.
  type Exported<Module> = Omit<Module, 'default'>;
  ${entryPoints.map(({ name }) => `export const same_${name}: Exported<typeof all_${name}> = other.all_${name};`).join('\n')}
`;

test.each(['5.9', '7'])(
  'on TypeScript %s, a type of one format is that of the other',
  (version) => {
    for (const part of ['package.json', 'dist'])
      cpSync(join(root, part), join(project, 'node_modules/keytrail', part), { recursive: true });
    const files = {
      'library.cts': library,
      'user.mts': user('./library.cjs'),
      'library.mts': library,
      'user.cts': user('./library.mjs'),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    const compilerOptions = {
      strict: true,
      // This setting lets CommonJS require an ES module.
      module: 'nodenext',
      lib: ['es2022'],
      types: [],
      skipLibCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: 'out',
    };
    writeFileSync(
      join(project, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: Object.keys(files) }),
    );
    const { stdout, status } = spawnSync(
      process.execPath,
      [compilers[version], '--pretty', 'false'],
      {
        cwd: project,
        encoding: 'utf8',
      },
    );
    expect([stdout.match(/^\S.{0,160}/gm), status]).toEqual([null, 0]);
  },
);
