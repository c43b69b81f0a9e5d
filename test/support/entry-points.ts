import { readFileSync } from 'node:fs';

const { exports } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);

/** Each entry point of the package: what users import, and the name of its file. */
export const entryPoints = Object.keys(exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => ({
    specifier: `keytrail${subpath.slice(1)}`,
    name: subpath.slice('./'.length) || 'index',
  }));
