// One project holds every form of import, so that the compiler starts only a few times.
import { beforeAll, expect, test } from 'vitest';
import { createFixture, lines, outcomes } from './fixture';
import { forms } from './forms';

const compiledName = (name: string) => name.replace(/tsx?$/, 'js');
const project = createFixture({
  ...Object.fromEntries(forms.map(([name, before]) => [`src/${name}`, before])),
  'package.json': '{ "type": "commonjs" }',
  'src/globals.d.ts': lines(
    'declare const car: { id: number; owner: { name: string } };',
    'declare const cars: (typeof car)[];',
    'declare function print(...values: unknown[]): void;',
    'declare function require(name: string): any;',
    'declare namespace JSX { interface IntrinsicElements { map: object } }',
    "declare module 'lodash-es' { export { pickBy } from 'lodash'; }",
    "declare module 'lodash-es/at.js' { export { at as default } from 'lodash'; }",
    "declare module 'lodash.get' { import { get } from 'lodash'; export = get; }",
    "declare module 'lodash.groupby' { import { groupBy } from 'lodash'; export = groupBy; }",
  ),
  'node_modules/lodash.get/index.js': "module.exports = require('lodash/get');",
  'node_modules/lodash.groupby/index.js': "module.exports = require('lodash/groupBy');",
  'main.mjs': lines(
    "globalThis.car = { id: 7, owner: { name: 'Ada' } };",
    'globalThis.cars = [car, { ...car, id: 8 }];',
    'globalThis.print = (...values) => console.log(JSON.stringify(values));',
    ...forms.map(([name]) => `await import('./out/${compiledName(name)}');`),
  ),
  'base.json': JSON.stringify({
    compilerOptions: { strict: true, target: 'ES2022', lib: ['ES2022'], types: [] },
  }),
  'tsconfig.json': `{
      // Comments and trailing commas are allowed here.
      "extends": "./base.json",
      "compilerOptions": {
        "module": "NodeNext", "checkJs": true, "skipLibCheck": true,
        "jsx": "react", "jsxFactory": "h", "rootDir": "src", "outDir": "out",
      },
      "include": ["src"],
    }`,
});

let before: ReturnType<typeof project.build>;
let report: { uses: object[] };
beforeAll(() => {
  before = project.build('main.mjs');
  report = project.report('--write');
});

test.each(forms.map(([name, text, after = text]) => [name, after]))('%s', (name, after) => {
  expect(project.read(`src/${name}`)).toBe(after);
});

test('the project compiles, and prints what it printed before', () => {
  expect(before.errors).toEqual([]);
  expect(before.printed.trim().split('\n').length).toBeGreaterThanOrEqual(forms.length);
  expect(project.build('main.mjs')).toEqual(before);
});

test('what stays is counted', () => {
  expect(report).toMatchObject({ chains: 2, fp: 2, others: { isEmpty: 3, isNil: 4, types: 1 } });
  expect(outcomes(report, 'src/shared.cts')).toEqual(['moved', 'typo', 'not-a-call', 'not-a-call']);
  expect(outcomes(report, 'src/reassigned.cjs')).toEqual(['not-a-call', 'behaviour']);
});

test('a second run changes nothing', () => {
  expect(project.report('--write').changedFiles).toEqual([]);
});
