import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const subpaths = Object.keys(exports)
  .filter((subpath) => subpath !== '.' && subpath !== './package.json')
  .map((subpath) => subpath.slice('./'.length));

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])),
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: { resolve: true },
  clean: true,
  // Inlines the named constants, which a user's bundler would keep as variables. Names stay readable.
  minifySyntax: true,
  // Shared chunks give all entry points one PathError class and one cache.
  splitting: true,
  // Has Rollup write the CommonJS chunks; the default converter turns `?.` into slow helper calls.
  treeshake: true,
});
