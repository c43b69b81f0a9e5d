import { beforeAll, expect, test } from 'vitest';
import { createFixture, lines, outcomes } from './fixture';

const _ = "import _ from 'lodash';";
const from = (name: string, entry = 'collection') => `import { ${name} } from 'keytrail/${entry}';`;

/** A file, and what becomes of it unless it stays as it is. */
const cases: [name: string, before: string[], after?: string[]][] = [
  [
    'would-compile',
    [_, 'export const kept = _.pickBy<Flags>(flags, (value) => value !== undefined);'],
    [from('pickBy'), 'export const kept = pickBy(flags, (value) => value !== undefined);'],
  ],
  [
    'would-not',
    [_, "_.filter<Row>(rows, (row) => row.id > 1); _.groupBy</* why */ Row>(rows, 'name');"],
    [
      from('filter, groupBy'),
      "filter(rows, (row) => row.id > 1); groupBy/* why */ (rows, 'name');",
    ],
  ],
  [
    'nested',
    [
      "import { type Dictionary, map } from 'lodash';",
      'map<Row, Dictionary<Array<1>>>(rows, () => ({}));',
    ],
    [from('map'), 'map(rows, () => ({}));'],
  ],
  [
    'imported-for-it',
    [_, "import type { Item } from './items';", '_.take<Item>(rows);'],
    [from('take'), 'take(rows);'],
  ],
  [
    'imported-for-more',
    [_, "import { type Item, one } from './items';", '_.take<Item>(rows, one);'],
    [from('take'), "import { one } from './items';", 'take(rows, one);'],
  ],
  ['import-that-runs', [_, "import { type Item } from './items';", '_.take<Item>(rows);']],
  [
    'declared-for-it',
    [_, 'type Own = Row;', '_.take<Own>(rows); _.shuffle<Row>(rows);'],
    [_, from('shuffle'), 'type Own = Row;', '_.take<Own>(rows); shuffle(rows);'],
  ],
  ['needed', [_, '_.once<(row: Row) => number>((row) => row.id.valueOf());']],
];

const project = createFixture(
  {
    ...Object.fromEntries(cases.map(([name, before]) => [`${name}.ts`, lines(...before)])),
    'items.ts': 'export type Item = Row; export const one = 1;',
    'globals.d.ts': lines(
      'interface Row { id: number; name: string }',
      'interface Flags { on?: boolean }',
      'declare const rows: Row[], flags: Flags;',
    ),
  },
  { options: { noUnusedLocals: true, verbatimModuleSyntax: true } },
);

let report: ReturnType<typeof project.report>;
beforeAll(() => {
  report = project.report('--write');
});

test.each(cases.map(([name, before, after = before]) => [name, after]))('%s', (name, after) => {
  expect(project.read(`${name}.ts`)).toBe(lines(...after));
});

test('the report tells what was dropped, and what to do where that fails', () => {
  const first = (name) => report.uses.find(({ file }) => file === `${name}.ts`);
  expect(first('would-not').dropsTypeArguments).toBe(true);
  expect(report.others).toEqual({});
  expect(outcomes(report, 'needed.ts')).toEqual(['compile']);
  expect(first('needed').fix).toContain('Put the types on the arguments');
  expect(first('declared-for-it').fix).toContain('the type that only they use');
});

test('the project compiles, and a kept flag may be false', () => {
  project.write('use.ts', "import { kept } from './would-compile'; kept.on = false;");
  expect(project.errors()).toEqual([]);
});
