// Programs store members of `Path` and `PathTo`, so a list may neither lose nor gain one. The digests
// in released-lists.txt were taken from the build of the release 389b592. To take them again, after a
// change to the cases or to a package that they come from:
//
//     RELEASE=<that build>/dist/index.js npx vitest run test/stored/released-lists -t digest --update
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { createProject } from '../support/project';
import { seededRandom } from '../support/random';
import { shapePrelude, shapesFrom } from '../support/shapes';
import { membersOf, wideTypes } from '../support/stored-types';

const project = createProject();
const links = Array.from({ length: 10 }, (_, at) => `link${at}: Person`).join('; ');
const prelude = `import type { Path, PathTo } from '${process.env.RELEASE ?? 'keytrail'}';
  ${shapePrelude}
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  interface Emitter extends EventTarget { name: string; parent?: Emitter }
  interface Person { name: string; ${links} }
  interface Leaf { ${links.replaceAll('Person', 'string')} }
  interface Pedigree { name: string; ${links.replaceAll('Person', 'Leaf')}; a: { b: { c: string } } }`;

const odd = [
  'Json',
  'any',
  'unknown',
  'string[]',
  'Pedigree',
  '{ loose: any; blank: unknown; bare: object; none: never; maybe?: { loose: any } | null }',
  "{ 'a.b': string; a: { b: number; '': string; 'x[0]': string }; '': { c: string } }",
  '{ pair: [string, number?]; rest: [number, ...string[]]; fixed: readonly { id: Sku }[] }',
  '{ at: Date; seen: Map<string, 1>; bytes: Uint8Array; run: (() => void) & { label: string } }',
  "{ id: string; [key: string]: string | { text: string } } | { id: 'x'; other: void | { n: 1 } }",
  '{ mixed: string | { length: string; toString: string } | object; to: string | string[] }',
  'Record<string, { tags: string[] }> | null',
  '{ owner: { login: string } | Record<string, never> }',
];
const { root } = shapesFrom(seededRandom(22));
const generated = Array.from({ length: 40 }, () => root().text);

const values = ['string', 'string | undefined', 'number | null | undefined', 'object'];
const listsOf = (type: string, depth = '') => [
  `Path<${type}${depth}>`,
  ...values.map((value) => `PathTo<${type}, ${value}${depth}>`),
];

const { webhook, kubernetes, estree, dom, stripe, mongoose } = wideTypes;
const cases = [
  ...[...odd, ...generated, webhook, kubernetes].flatMap((type) => listsOf(type)),
  ...[...odd, estree, stripe, mongoose, 'Person'].flatMap((type) => listsOf(type, ', 2')),
  ...listsOf('Emitter', ', 5'),
  ...[estree, dom, 'Window', wideTypes['a row with an element'], 'Person'].map(
    (type) => `Path<${type}>`,
  ),
  `PathTo<${dom}, string | undefined, 2>`,
  `PathTo<${estree}, string | undefined, 4>`,
];

test('every list has the digest of the released one', async () => {
  const lines = membersOf(project, prelude, cases).map((members, at) => {
    const digest = createHash('sha256').update(members.join('\n')).digest('hex').slice(0, 12);
    return `${digest} ${members.length} ${cases[at].slice(0, 60).trimEnd()}\n`;
  });
  await expect(lines.join('')).toMatchFileSnapshot('released-lists.txt');
});

test.each([
  ['a DOM object', `PathTo<${dom}, string | undefined>`, `PathTo<${dom}, string | undefined, 2>`],
  [
    'a DOM object in a row',
    'PathTo<{ anchor: Text | null; a: { b: { c: { d: 1 } } } }, number | undefined>',
    "PathTo<{ anchor: Text | null }, number | undefined, 3> | 'a.b.c.d'",
  ],
  [
    'a statement of ESTree',
    `PathTo<${estree}, string | undefined>`,
    `PathTo<${estree}, string | undefined, 4>`,
  ],
])('below %s, PathTo lists two levels by default', (_, list, expected) => {
  const [actual, wanted] = membersOf(project, prelude, [list, expected]);
  expect(actual).toEqual(wanted);
});

test('a type with an addEventListener and a link to itself has its exact list', () => {
  const [actual, exact] = membersOf(project, prelude, ['Path<Emitter>', 'Path<Emitter, 5>']);
  expect(actual).toEqual(exact);
  expect(actual).toContain('"parent.parent.parent.parent.name"');
});
