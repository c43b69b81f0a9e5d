import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import type { Plugin } from 'esbuild';
import { root } from '../../scripts/compilers';

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const modules: Record<string, () => string> = {
  examples,
  declarations,
  'entry-points': entryPoints,
};

/** Generates the modules `embedded:…`, which carry the examples and the built package into the page. */
export const embed: Plugin = {
  name: 'embed',
  setup(build) {
    if (!existsSync(join(root, 'dist')))
      throw new Error('keytrail is not built. Run `npm run build` in the root of the repository.');
    build.onResolve({ filter: /^embedded:/ }, ({ path }) => ({
      namespace: 'embedded',
      path: path.slice('embedded:'.length),
    }));
    build.onLoad({ namespace: 'embedded', filter: /./ }, ({ path }) => ({
      contents: modules[path](),
      resolveDir: root,
    }));
  },
};

function examples(): string {
  const folder = 'playground/examples';
  const files = readdirSync(join(root, folder)).sort();
  return exportingObject(files.map((file) => [basename(file, '.ts'), read(join(folder, file))]));
}

function declarations(): string {
  const paths = readdirSync(join(root, 'dist'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.d\.[cm]?ts$/.test(path))
    .map((path) => `dist/${path.replaceAll(sep, '/')}`);
  return exportingObject(['package.json', ...paths].map((path) => [path, read(path)]));
}

function entryPoints(): string {
  const specifiers = Object.keys(JSON.parse(read('package.json')).exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => `keytrail${subpath.slice(1)}`);
  return [
    ...specifiers.map((specifier, at) => `import * as entry${at} from '${specifier}';`),
    `export default new Map([${specifiers.map((specifier, at) => `['${specifier}', entry${at}]`)}]);`,
  ].join('\n');
}

function exportingObject(entries: [string, string][]): string {
  return `export default ${JSON.stringify(Object.fromEntries(entries))};`;
}
