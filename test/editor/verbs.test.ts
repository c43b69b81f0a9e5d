import { describe, expect, test } from 'vitest';
import { editorsWith } from '../support/editors';
import { createProject } from '../support/project';

const project = createProject();
const setup = `
import * as k from 'keytrail';
import * as copy from 'keytrail/immutable';
type Ten<V> = Record<\`k\${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}\`, V>;
interface Folder { label: string; subs: Folder[] }
declare const huge: Ten<Ten<Ten<Ten<Ten<Ten<Ten<number>>>>>>>;
declare const folder: Folder;
declare const app: { user(): { name: string; age: number } };
declare const o: {
  trailer?: { axles: number; note: string | null } | null;
  via: { by: 'air'; code: string } | { by: 'hand'; who: string };
  labels: { name: string; color: string }[];
  pens: Record<string, { size: number; gate: boolean }>;
  env: { HOME: string; HOST: string; [name: string]: string };
  hosts: { 'eu.west': { load: number }; eu: 1; '': 2 };
  gauge: { max: number; maxHold: number; min: number };
  at: [number, string];
  on: Date;
  seen: Map<string, 1>;
  readonly iban: string;
};
`;
const rootKeys = [
  'at',
  'env',
  'gauge',
  'hosts',
  'iban',
  'labels',
  'on',
  'pens',
  'seen',
  'trailer',
  'via',
];

describe.each(editorsWith(project))('completions in $editor', ({ completions }) => {
  test.each([
    ['', rootKeys],
    ['tra', rootKeys],
    ['trailer.', ['trailer.axles', 'trailer.note']],
    ['trailer.ax', ['trailer.axles', 'trailer.note']],
    ['via.', ['via.by', 'via.code', 'via.who']],
    ['labels[', ['labels.length', 'labels[0]']],
    ['labels.', ['labels.0', 'labels.length', 'labels[0]']],
    ['labels[2].', ['labels[2].color', 'labels[2].name']],
    ['labels.2.', ['labels.2.color', 'labels.2.name']],
    ['at[', ['at.length', 'at[0]', 'at[1]']],
    ['pens.north.', ['pens.north.gate', 'pens.north.size']],
    ['pens["a.b"].', ['pens["a.b"].gate', 'pens["a.b"].size']],
    ['env.HO', ['env.HO', 'env.HOME', 'env.HOST']],
    ['hosts.', ['hosts.', 'hosts.eu', 'hosts[""]', 'hosts["eu.west"]']],
    ['hosts.eu', ['hosts.eu', 'hosts[""]', 'hosts["eu.west"]']],
    ['hosts["', ['hosts.eu', 'hosts[""]', 'hosts["eu.west"]']],
    ['hosts["eu.west"].', ['hosts["eu.west"].load']],
    ['gauge.max', ['gauge.max', 'gauge.maxHold']],
    ['trailer.note.', ['trailer.note.length']],
    ['seen.', ['seen.size']],
    ['on.', ['on']],
  ])('%j', async (typed, offered) => {
    expect(await completions(`${setup} k.get(o, '${typed}¦')`)).toEqual(offered);
  });

  test.each([
    "get(o, 'trailer.¦', 0)",
    "set(o, 'trailer.¦')",
    "set(o, 'trailer.¦', 1)",
    "setWith(o, 'trailer.¦')",
    "update(o, 'trailer.¦')",
    "updateWith(o, 'trailer.¦')",
    "unset(o, 'trailer.¦')",
    "has(o, 'trailer.¦')",
    "hasIn(o, 'trailer.¦')",
    "hasValue(o, 'trailer.¦')",
    "result(o, 'trailer.¦')",
    "getOrSetDefault(o, 'trailer.¦')",
    "getOrThrow(o, 'trailer.¦')",
    "getAs(o, 'trailer.¦')",
    "trySet(o, 'trailer.¦')",
    "invoke(o, 'trailer.¦')",
    "at(o, 'iban', 'trailer.¦')",
    "pick(o, ['iban', 'trailer.¦'])",
    "omit(o, 'trailer.¦', 'iban')",
    "propertyOf(o)('trailer.¦')",
    "methodOf(o)('trailer.¦')",
  ])('in %s', async (call) => {
    expect(await completions(`${setup} k.${call}`)).toEqual(['trailer.axles', 'trailer.note']);
  });

  test.each([
    "[o].map(k.property('trailer.¦'))",
    "[o].map(k.method('trailer.¦'))",
    "[o].filter(k.matchesProperty('trailer.¦', 1))",
    "copy.set(o, 'trailer.¦')",
    "copy.update(o, 'trailer.¦')",
    "copy.remove(o, 'trailer.¦')",
  ])('in %s', async (call) => {
    expect(await completions(`${setup} ${call}`)).toEqual(['trailer.axles', 'trailer.note']);
  });

  test('where a new key is allowed too', async () => {
    expect(await completions(`${setup} copy.assoc(o, 'trailer.¦', 1)`)).toContain('trailer.axles');
  });

  test('with a custom separator', async () => {
    expect(await completions(`${setup} k.trySet(o, 'trailer/¦', 1, { separator: '/' })`)).toEqual([
      'trailer/axles',
      'trailer/note',
    ]);
  });

  test('at any depth', async () => {
    const above = 'subs[0].'.repeat(20);
    expect(await completions(`${setup} k.get(folder, '${above}¦')`)).toEqual([
      `${above}label`,
      `${above}subs`,
    ]);
    expect(await completions(`${setup} k.get(huge, 'k1.k2.k3.k4.k5.k6.¦')`)).toHaveLength(10);
  });

  test('for an open bracket below the root', async () => {
    expect(await completions(`${setup} k.get(folder, 'subs[1].subs[¦')`)).toContain(
      'subs[1].subs[0]',
    );
  });

  test('in an array of keys', async () => {
    expect(await completions(`${setup} k.get(o, ['labels', 0, '¦'])`)).toEqual(['color', 'name']);
  });

  test('in an array of keys, for a key that starts another', async () => {
    expect(await completions(`${setup} k.get(o, ['gauge', 'max¦'])`)).toContain('maxHold');
  });

  test('through what a function returns', async () => {
    expect(await completions(`${setup} k.result(app, 'user.¦')`)).toEqual([
      'user.age',
      'user.name',
    ]);
  });
});

describe('errors', () => {
  function onlyError(call) {
    const errors = project.errors(`${setup} k.${call}`);
    expect(errors).toHaveLength(1);
    return errors[0];
  }

  test.each([
    "get(o, 'trailer.axels')",
    "get(o, 'trailer.axels', 0)",
    "set(o, 'trailer.axels', 1)",
    "has(o, 'trailer.axels')",
    "pick(o, 'iban', 'trailer.axels')",
    "getOrThrow(o, 'trailer.axels')",
  ])('%s names the path that was meant', (call) => {
    expect(onlyError(call)).toMatchObject({
      at: "'trailer.axels'",
      message: `Argument of type '"trailer.axels"' is not assignable to parameter of type '"trailer.axles"'.`,
    });
  });

  test('a typo in mid-path names the whole path that was meant', () => {
    expect(onlyError("get(folder, 'subs[0].sbus[1].label')").message).toMatch(
      /type '"subs\[0\]\.subs\[1\]\.label"'/,
    );
  });

  test('a typo in a huge type names ten keys', () => {
    expect(onlyError("get(huge, 'k1.k2.kx')").message.match(/"k1\.k2\.k\d"/g)).toHaveLength(10);
  });

  test('an index past the end of a tuple names the indexes', () => {
    expect(onlyError("get(o, 'at[2]')").message).toMatch(/"at\[0\]" \| "at\[1\]"/);
  });

  test('a typo in an array of keys is marked at that key', () => {
    const { at, message } = onlyError("get(o, ['labels', 0, 'nam'])");
    expect(at).toBe("'nam'");
    expect(message).toMatch(/"name" \| "color"|"color" \| "name"/);
  });

  test('a wrong value is marked at the value', () => {
    expect(onlyError("set(o, 'trailer.axles', 'two')")).toMatchObject({
      at: "'two'",
      message: "Argument of type 'string' is not assignable to parameter of type 'number'.",
    });
  });

  test('a pattern that cannot match names the values', () => {
    const [{ message }] = project.errors(`${setup} [o].filter(k.matchesProperty('via.by', 'sea'))`);
    expect(message).toContain('"air" | "hand"');
  });

  test('a refused write says why', () => {
    expect(onlyError("set(o, 'iban', 'x')").message).toContain('this property is readonly');
    expect(onlyError("unset(o, 'gauge.max')").message).toContain('this property is required');
  });
});

test.each([
  ["get(o, 'labels[0].name')", 'string | undefined'],
  ["get(folder, 'subs', [])", 'Folder[]'],
  ["set({}, 'a[0].b', 1)", '{ a: { b: number; }[]; }'],
])('hovering the result of %s shows data', (call, type) => {
  expect(project.hover(`${setup} const fo¦und = k.${call}`).replace(/\s+/g, ' ')).toBe(
    `const found: ${type}`,
  );
});
