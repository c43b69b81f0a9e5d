// What a step returns at run time, written out as a literal, must fit the type of that step.
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as f from 'keytrail/fp';
import { expect, test } from 'vitest';
import { createProject } from '../support/project';

const type = `{
  n: number;
  text?: string;
  lead: { name: string; age?: number } | null;
  mode: { on: true; level: 1 | 2 } | { on: false } | 'auto';
  stops: { at: number }[];
  pair: [{ x: number }, string?];
  bins: Record<string, { size: number }>;
}`.replaceAll('\n', '');
const samples = [
  { n: 0, lead: null, mode: 'auto', stops: [], pair: [{ x: 0 }], bins: {} },
  {
    n: 1,
    text: '',
    lead: { name: '' },
    mode: { on: false },
    stops: [{ at: 0 }],
    pair: [{ x: 1 }],
    bins: { top: { size: 0 } },
  },
  {
    n: 2,
    text: 't',
    lead: { name: 'a', age: 3 },
    mode: { on: true, level: 2 },
    stops: [{ at: 1 }, { at: 2 }],
    pair: [{ x: 2 }, 'p'],
    bins: { top: { size: 1 }, low: { size: 2 } },
  },
];
const paths =
  `n text lead lead.name lead.age mode mode.on mode.level stops stops[0] stops[1].at pair[0].x
  pair[1] bins bins.low bins.low.size`.split(/\s+/);
const targets = [...paths, 'fresh', 'fresh.list[0]', 'lead.fresh', 'mode.fresh', 'bins.low.fresh'];
const [path, target] = [paths, targets].map((list) => fc.constantFrom(...list));

// The callbacks have no parameters, so that their source text is the same in both languages.
const mark = () => [true];
const [yes, no] = [() => true, () => false];
const each = (list, make) => list.map(make);
const some = (...parts) => fc.sample(fc.tuple(...parts), 60);

const project = createProject();

test.each([
  ['setField', each(targets, (to) => [to, mark])],
  ['addField', each(targets, (to) => [to, mark])],
  ['setFieldHas', each(paths, (to) => [to, mark])],
  ['setFieldWhen', targets.flatMap((to) => each([yes, no], (check) => [to, mark, check]))],
  ['updateToWhen', paths.flatMap((to) => each([yes, no], (check) => [mark, check, to]))],
  ['transformHas', each(paths, (from) => [from, mark])],
  ['copy', some(path, target)],
  ['move', some(path, target)],
  [
    'renameFields',
    some(fc.dictionary(path, target, { minKeys: 2, maxKeys: 3, noNullPrototype: true })),
  ],
  ['findAt', some(fc.array(path, { maxLength: 3 }))],
  ['findValueAt', some(fc.array(path, { maxLength: 3 }))],
])('the type of %s holds of what it returns', (name, argumentLists) => {
  const lines = argumentLists.map((args) => {
    const call = `f.${name}(${args.map((arg) => (typeof arg === 'function' ? arg : JSON.stringify(arg)))}, o)`;
    const results = samples.map((sample) => literalOf(f[name](...args, sample)));
    return `{ const typed = ${call}; const real: (typeof typed)[] = [${results}]; const known: 0 extends 1 & typeof typed ? never : 1 = 1; }`;
  });
  const errors = project.errors(
    `import * as f from 'keytrail/fp'; declare const o: ${type}; ${lines.join('\n')}`,
  );
  expect(errors.map(({ line, message }) => `${lines[line].split(';')[0]} ${message}`)).toEqual([]);
});

/** A hole is written as a value that fits any element: reads of arrays may give `undefined` anyway. */
function literalOf(value) {
  return inspect(value, { depth: null, breakLength: Infinity, compact: true }).replace(
    /<(\d) empty items?>/g,
    (_holes, count) => Array(+count).fill('undefined!').join(),
  );
}
