// A union of paths has a walk of its own. A call must come out as if each member were checked alone.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject } from '../support/project';
import { seededRandom } from '../support/random';
import { shapePrelude, shapesFrom } from '../support/shapes';

const { seed, numRuns } = fc.readConfigureGlobal();
const { root } = shapesFrom(seededRandom(seed));
const project = createProject({ lib: ['lib.es2022.d.ts'] });

// `Get` and `CopyValue` take a union member by member, whereas `ValueAt` and the parameters do not.
const prelude = `import type * as k from 'keytrail'; ${shapePrelude}
  type Same<A, B> = [A, B] extends [B, A] ? true : false;
  type Each<T, P> = P extends unknown ? k.CurrentValue<T, P> : never;
  type Taken<Value> = Value extends { refused: string } ? never : Value;
  type Agrees<T, P> = [P] extends [never] ? true :
    | Same<k.CheckedPath<T, P> & P, P>
    | Same<k.ValueAt<T, P>, k.Get<T, P>>
    | Same<k.CurrentValue<T, P>, Each<T, P>>
    | Same<Taken<k.NewCopyValue<T, P>>, k.CopyValue<T, P>>;`.replaceAll('\n', ' ');

const types = [
  '{ id: number; tags: string[] }[]',
  "{ 'a.b': string; a: { b: number; 'e.mail': string; '': { c: string } } }",
  '{ text: string; loose: any; grid: string[][]; rest: [number, ...string[]] }',
  ...Array.from({ length: Math.ceil(numRuns / 25) }, () => root().text),
];

test.each(['k.Path<T>', 'k.PathTo<T, number | undefined>', 'k.FieldPath<T, string>'])(
  'a call with a %s agrees with the calls with its members',
  (list) => {
    const lines = types.map(
      (type) => `{ type T = ${type}; const agrees: true = true as Agrees<T, ${list}>; }`,
    );
    const errors = project.errors([prelude, ...lines].join('\n'));
    expect(errors.map(({ line, message }) => `${types[line - 1]}: ${message}`)).toEqual([]);
  },
);

test.each([
  "'rows[0].skew'",
  "'rose[0].sku'",
  `\`rose[\${number}]\``,
  `\`rose.\${string}\``,
  "'[0].sku'",
  "'rows..0'",
  "'.name'",
  "'name.'",
  "'pair[2]'",
  "'odd.a[0]'",
])('one wrong member, %s, refuses the union', (wrong) => {
  const call = (members: string) => `import { get } from 'keytrail';
    declare const o: { name: string; rows: { sku: string }[]; pair: [1, 2]; odd: { 'a[0]': 1 } };
    declare const path: ${members}; get(o, path);`;
  const right = "'name' | 'rows.0.sku'";
  expect(project.errors(call(right))).toEqual([]);
  expect(project.errors(call(`${right} | ${wrong}`)).map(({ at }) => at)).toEqual(['path']);
});
