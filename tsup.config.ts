import { readFileSync, writeFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const subpaths = Object.keys(exports)
  .filter((subpath) => subpath !== '.' && subpath !== './package.json')
  .map((subpath) => subpath.slice('./'.length));

const entries = (folder: string, ending: string) => ({
  index: `${folder}/index${ending}`,
  ...Object.fromEntries(subpaths.map((name) => [name, `${folder}/${name}/index${ending}`])),
});

const library: Options = {
  entry: entries('src', '.ts'),
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // Holds the file that package.json gives an unsupported compiler.
  publicDir: 'src/unsupported',
  // The command and the declarations are built at the same time.
  clean: ['!bin.js'],
  // Inlines the named constants, which a user's bundler would keep as variables. Names stay readable.
  minifySyntax: true,
  // Shared chunks give all entry points one PathError class and one cache.
  splitting: true,
  // Has Rollup write the CommonJS chunks; the default converter turns `?.` into slow helper calls.
  treeshake: true,
  async onSuccess() {
    for (const name of ['index', ...subpaths])
      writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
  },
};

// One set serves both formats. The compiler takes two copies of a generic signature for different
// types, so a cell from a CommonJS library would be no `Cell` in an ES module. The set is CommonJS,
// which either format can import, and each `.d.ts` file passes it on.
const declarations: Options = {
  entry: library.entry,
  format: 'cjs',
  dts: {
    only: true,
    // From scripts/emit-declarations.ts. Given the sources, tsup would check them first.
    entry: entries('.tmp/declarations/src', '.d.ts'),
    // The types name `Map`, `Iterable` and the like, which a project on ES5 has not loaded.
    banner: '/// <reference lib="es2015" />',
  },
};

// A build of its own, so that it shares no chunk with the library.
const command: Options = {
  entry: { bin: 'src/migrate/bin.ts' },
  format: 'esm',
  target: 'node20',
  platform: 'node',
  splitting: false,
};

export default defineConfig([library, declarations, command]);
