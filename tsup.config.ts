import { readFileSync } from 'node:fs';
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
  dts: {
    // From scripts/emit-declarations.ts. Given the sources, tsup would check them once per format.
    entry: entries('.tmp/declarations/src', '.d.ts'),
    // The types name `Map`, `Iterable` and the like, which a project on ES5 has not loaded.
    banner: '/// <reference lib="es2015" />',
  },
  // Holds the file that package.json gives an unsupported compiler.
  publicDir: 'src/unsupported',
  // The command is built at the same time.
  clean: ['!bin.js'],
  // Inlines the named constants, which a user's bundler would keep as variables. Names stay readable.
  minifySyntax: true,
  // Shared chunks give all entry points one PathError class and one cache.
  splitting: true,
  // Has Rollup write the CommonJS chunks; the default converter turns `?.` into slow helper calls.
  treeshake: true,
};

// A build of its own, so that it shares no chunk with the library.
const command: Options = {
  entry: { bin: 'src/migrate/bin.ts' },
  format: 'esm',
  target: 'node20',
  platform: 'node',
  splitting: false,
};

export default defineConfig([library, command]);
