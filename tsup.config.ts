import { readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const subpaths = Object.keys(exports)
  .filter((subpath) => subpath !== '.' && subpath !== './package.json')
  .map((subpath) => subpath.slice('./'.length));

const library: Options = {
  entry: {
    index: 'src/index.ts',
    ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])),
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: { resolve: true },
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
