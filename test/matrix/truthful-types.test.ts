// What a call returns at run time, written out as a literal, must fit the type of that call.
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as keytrail from 'keytrail';
import { assoc } from 'keytrail/immutable';
import { expect, test } from 'vitest';
import { createProject } from '../support/project';

const type = `{
  id: number;
  note?: string;
  boss: { name: string; pin?: number } | null;
  plan?: { tier: 1 | 2; price: number } | 'free';
  via: { by: 'air'; code: string } | { by: 'hand' };
  cards: { no: string; pin: number }[];
  at: [{ x: number; y: number }, string?];
  limits: Record<string, { max: number; min?: number }>;
}`;
const samples = [
  { id: 1, boss: null, via: { by: 'hand' }, cards: [], at: [{ x: 1, y: 2 }], limits: {} },
  {
    id: 1,
    boss: { name: 'a' },
    plan: 'free',
    via: { by: 'hand' },
    cards: [],
    at: [{ x: 1, y: 2 }],
    limits: { week: { max: 1 } },
  },
  {
    id: 1,
    note: 'n',
    boss: { name: 'a', pin: 1 },
    plan: { tier: 2, price: 3 },
    via: { by: 'air', code: 'c' },
    cards: [
      { no: '1', pin: 2 },
      { no: '3', pin: 4 },
    ],
    at: [{ x: 1, y: 2 }, 's'],
    limits: { day: { max: 1, min: 0 }, week: { max: 2 } },
  },
];
const paths =
  `id note boss boss.name boss.pin plan plan.tier via via.by via.code cards cards[0] cards[0].no cards[0].pin
  at at[0] at[0].x at[1] limits limits.day limits.day.max limits.day.min`.split(/\s+/);
const newPaths = [
  'fresh.list[0]',
  'id.old',
  'boss.fresh',
  'plan.fresh',
  'cards[0].fresh',
  'limits.day.fresh',
];
const lists = [
  ...paths.map((path) => [path]),
  ...fc.sample(fc.shuffledSubarray(paths, { minLength: 2, maxLength: 4 }), 80),
];

const functions = { ...keytrail, assoc };
const project = createProject();

test.each([
  ['get', paths.flatMap((path) => [[path], [path, false]])],
  ['at', lists],
  ['pick', lists],
  ['omit', lists],
  ['assoc', [...paths, ...newPaths].map((path) => [path, true])],
])('the type of %s holds of what it returns', (name, argumentLists) => {
  const lines = argumentLists.flatMap((args) =>
    samples.map((sample) => {
      const returned = inspect(functions[name](sample, ...args), {
        depth: null,
        breakLength: Infinity,
        compact: true,
      });
      const call = `${name}(o, ${JSON.stringify(args).slice(1, -1)})`;
      return `{ const typed = ${call}; const real: typeof typed = ${returned.replace(/<(\d) empty items?>/g, (_holes, count) => Array(+count).fill('undefined').join())}; }`;
    }),
  );
  const imports = `import { at, get, omit, pick } from 'keytrail'; import { assoc } from 'keytrail/immutable'; declare const o: ${type.replaceAll('\n', '')};`;
  expect(
    project
      .errors(imports + lines.join('\n'))
      .map(({ line, message }) => `${lines[line]} ${message}`),
  ).toEqual([]);
});
