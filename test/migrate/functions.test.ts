import { existsSync, readdirSync, readFileSync } from 'node:fs';
import * as compat from 'es-toolkit/compat';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { DOCS } from '../../src/migrate/docs';
import { BEYOND_ES_TOOLKIT, MOVABLE } from '../../src/migrate/functions';
import { root } from './fixture';

/** These use some of lodash's names for functions with other arguments or results. */
const OTHER_MEANINGS = ['immutable', 'ops', 'fp'];

test("the table holds just the exports that have lodash's names", async () => {
  const exported: string[] = [];
  const folders = readdirSync(`${root}src`).filter(
    (name) => existsSync(`${root}src/${name}/index.ts`) && !OTHER_MEANINGS.includes(name),
  );
  for (const specifier of ['keytrail', ...folders.map((name) => `keytrail/${name}`)]) {
    const shared = Object.keys(await import(specifier)).filter((each) => each in lodash);
    exported.push(...shared.map((each) => `${specifier} ${each}`));
  }
  const listed = [...MOVABLE.values()].map(({ entryPoint, name }) => `${entryPoint} ${name}`);
  expect(listed.sort()).toEqual(exported.sort());
});

test('es-toolkit/compat has all of lodash that it is not said to lack', () => {
  const lacking = Object.keys(lodash).filter((name) => !(name in compat));
  expect(lacking.sort()).toEqual([...BEYOND_ES_TOOLKIT].sort());
});

test.each(Object.values(DOCS))('the command points to %s, which exists', (link) => {
  const [page, anchor] = link.replace('node_modules/keytrail/', root).split('#');
  const anchors = readFileSync(page, 'utf8')
    .match(/(?<=^#+ ).*/gm)
    .map((title) => title.toLowerCase().replaceAll(' ', '-'));
  expect(anchors).toContain(anchor ?? anchors[0]);
});

test("no file of the library loads the command, Node's modules or the compiler", () => {
  const library = readdirSync(`${root}dist`).filter((file) => file !== 'bin.js');
  expect(library).toContain('index.js');
  const loads = /(from |require\()['"](\.\/bin|node:|fs['"]|typescript)/;
  expect(library.filter((file) => loads.test(readFileSync(`${root}dist/${file}`, 'utf8')))).toEqual(
    [],
  );
});
