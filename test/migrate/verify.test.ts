// Which calls move. Each file is a case, with what becomes of each call in it.
import { beforeAll, describe, expect, test } from 'vitest';
import { createFixture, lines, outcomes } from './fixture';

const GLOBALS = lines(
  'interface Car { id: number; title: string; owner?: { name: string }; parts: { sku: string }[] }',
  'declare const car: Car;',
  'declare const cars: Car[];',
  'declare const key: string;',
  'declare const loose: any;',
  'declare const boxes: Record<string, { items: Set<number> }>;',
);

const cases: [name: string, code: string, outcomes: string][] = [
  ['own-error', "_.get(car, 'id'); _.set(car, 'id', 'seven');", 'moved compile'],
  [
    'type-arguments',
    "_.get<Car, 'id'>(car, 'id'); _.map<Car, number>(cars, (each) => each.id);",
    'moved moved',
  ],
  [
    'later-in-the-file',
    "const a = _.get(car, key); const b = _.get(car, 'id'); a.size + b;",
    'compile moved',
  ],
  ['one-of-two-operands', "_.get(car, 'id') * _.get(car, key);", 'moved compile'],
  [
    'declared-type',
    "const a: number = _.get(car, key), b: number = _.get(car, 'id'); a + b;",
    'compile moved',
  ],
  [
    'assigned-later',
    "let a: number; a = _.get(car, 'id'); a = _.get(car, key); a;",
    'moved compile',
  ],
  [
    'returned',
    'function f() { _.get(car, key); return _.get(car, key); } f().size;',
    'moved compile',
  ],
  [
    'taken-apart',
    'const { a } = { a: _.get(car, key) }; _.get(car, key); a.size;',
    'compile moved',
  ],
  ['in-a-callback', '_.map(cars, (each) => _.get(each, key).size);', 'moved compile'],
  [
    'cast',
    'const a = _.get(car, key) as Car; const b = _.get(car, key); a.id + b.id;',
    'moved compile',
  ],
  [
    'exported',
    "export const read = () => _.get(car, key); export const id = _.get(car, 'id');",
    'compile moved',
  ],
  ['only-an-echo', "const a = _.get(car, key); a.size; _.set(car, 'id', a);", 'compile moved'],
  ['already-wrong', "const a: string = 1; _.get(car, 'id') + a;", 'moved'],
  [
    'expected-error',
    "_.get(car, 'id');\n// @ts-expect-error\nconst a: { a: { b: 1 } } = _.pick({ a: { b: 1 as 1 } }, 'a.b');",
    'moved compile',
  ],
  [
    'array-like',
    "_.map({ length: 2 }, String); _.map(loose as ArrayLike<Car>, 'id');",
    'behaviour behaviour',
  ],
  [
    'iterable',
    '_.map(new Set([1])); _.sortBy(loose as Map<1, 2> | null); _.map("ab");',
    'behaviour behaviour behaviour',
  ],
  ['constrained', '<T extends Set<1>>(all: T) => _.map(all);', 'behaviour'],
  [
    'second-list',
    "_.unionBy(cars, loose as ArrayLike<Car>, 'id'); _.unionBy(cars, cars, 'id');",
    'behaviour moved',
  ],
  [
    'lists-to-both',
    '_.map(new Uint8Array(1)); _.map(loose); _.map(boxes); _.mapValues({ length: 1 });',
    'moved moved moved moved',
  ],
  [
    'shown-by-a-move',
    "_.map(_.invoke({ all: () => new Set([1]) }, 'all'), String);",
    'behaviour moved',
  ],
  [
    'guarded-keys',
    "_.set(loose, 'a.constructor', 1); _.unset(loose, ['__proto__']); _.get(loose, 'constructor');",
    'behaviour behaviour moved',
  ],
  [
    'huge-index',
    "_.set(loose, 'users.20261219', 1); _.set(loose, 'users.7', 1);",
    'behaviour moved',
  ],
  ['frozen', "_.set(Object.freeze(car), 'id', 1);", 'behaviour'],
  ['deep-omit', "_.omit(car, 'owner.name'); _.omit(car, 'owner');", 'behaviour moved'],
  [
    'deep-pull',
    "_.pullAt(loose, 0, [1, 2]); _.pullAt(loose, '0.parts'); _.pullAt(loose, 1, '[0].parts[1]');",
    'moved behaviour behaviour',
  ],
  [
    'opaque-match',
    "_.matchesProperty('a', new Error()); _.matchesProperty('a', 1);",
    'behaviour moved',
  ],
  ['placeholder', '_.partial(Math.max, _, 1);', 'behaviour'],
  ['own-cache', '_.memoize.Cache = WeakMap; _.memoize(String);', 'not-a-call behaviour'],
  ['helpers', '_.chunk(cars, 2); _.debounce(() => {}, 1).cancel();', 'moved moved'],
  ['helper-lists', "_.chunk('ab'); _.zip(cars, loose as ArrayLike<Car>);", 'behaviour behaviour'],
  ['passed-on', '[cars].map(_.take);', 'not-a-call'],
];

const typos: [call: string, meant: string | undefined][] = [
  ["_.get(car, 'titel')", 'title'],
  ["_.get(car, 'onwer.nmae', '')", 'owner.name'],
  ["_.has(car, 'parts[0].SKU')", 'parts[0].sku'],
  ["_.get(car, 'part.0.sku')", 'parts.0.sku'],
  ["_.set(car, ['owner', 'nam'], '')", 'owner.name'],
  ["_.pick(car, 'id', ['owner.name', 'tittle'])", 'title'],
  ["_.get(boxes, 'any.itmes')", 'any.items'],
  ["_.groupBy(cars, 'owner.naem')", 'owner.name'],
  ["_.orderBy(cars, ['id', 'titl'], ['asc', 'desc'])", 'title'],
  ["_.filter(cars, ['owner.mame', 'Ada'])", 'owner.name'],
  ["_.omit(car, '_id')", 'id'],
  ["_.has(car, 'uid')", 'id'],
  ["_.get(car, 'colour')", undefined],
];

const IMPORT = "import _ from 'lodash';";
const project = createFixture({
  ...Object.fromEntries(cases.map(([name, code]) => [`${name}.ts`, lines(IMPORT, code)])),
  'globals.d.ts': `${GLOBALS}declare module 'lodash.pick'; declare module 'lodash.sortby';`,
  'typos.ts': lines(IMPORT, ...typos.map(([call]) => `${call};`)),
  'importer.ts': lines("import { read } from './exported';", 'read().size;'),
  're-export.ts': "export { get, isNil } from 'lodash';",
  'old-pick.ts': "import pick from 'lodash.pick'; pick(car, 'owner.name'); pick(car, 'id');",
  'version-3.ts': "import sortBy from 'lodash.sortby'; sortBy(cars, 'id');",
  'node_modules/lodash.sortby/package.json': '{ "version": "3.1.5" }',
});

let errors: string[];
let report: ReturnType<typeof project.report>;
beforeAll(() => {
  errors = project.errors();
  report = project.report('--write');
});

test.each([
  ...cases,
  ['re-export', '', 'not-a-call'],
  ['old-pick', '', 'behaviour moved'],
  ['version-3', '', 'behaviour'],
])('%s', (name, _, expected) => {
  expect(outcomes(report, `${name}.ts`).join(' ')).toBe(expected);
});

test.each(typos.map((each, at) => [...each, at]))('%s was meant as %s', (_, meant, at) => {
  const use = report.uses.filter(({ file }) => file === 'typos.ts')[at];
  expect([use.reason, use.meant]).toEqual([meant ? 'typo' : 'compile', meant]);
  expect(use.message.includes('may also be merely undeclared')).toBe(meant !== undefined);
});

test.each([
  ['own-error', 'Write a value of the type'],
  ['later-in-the-file', 'use `getAs`'],
  ['deep-pull', 'Pass the inner array'],
  ['passed-on', 'Call it in a function'],
])('the usual fix for %s', (name, fix) => {
  expect(report.uses.find((use) => use.file === `${name}.ts` && !use.moved).fix).toContain(fix);
});

test('every call that stays has a fix of one line, and none advises a cast', () => {
  for (const { fix } of report.uses.filter(({ moved }) => !moved)) {
    expect(fix).toMatch(/^[A-Z].+\.$/);
    expect(fix).not.toMatch(/\bas (any|unknown)|`any`|\bcast/);
  }
});

test('an error in another file is named', () => {
  expect(report.uses.find(({ file }) => file === 'exported.ts')).toMatchObject({
    line: 3,
    error: { file: 'importer.ts', line: 2, column: 1 },
  });
});

test('the project has the errors that it had, and no others', () => {
  expect(errors).toContain('already-wrong.ts TS2322');
  expect(report.existingErrors).toBe(errors.length);
  expect(project.errors()).toEqual(errors);
});

test('a second run changes nothing', () => {
  expect(project.report('--write').changedFiles).toEqual([]);
});

test('--all moves what the compiler refuses, but not what may behave differently', () => {
  const { uses } = project.report('--all', '--write');
  const reasonsOf = (moved) =>
    new Set(uses.filter((use) => use.moved === moved).map((use) => use.reason));
  expect(reasonsOf(true)).toEqual(new Set(['compile', 'typo']));
  expect(reasonsOf(false)).toEqual(new Set(['behaviour', 'not-a-call']));
  expect(project.read('typos.ts')).not.toContain('lodash');
});

describe('errors that are hard to trace', () => {
  test('an error of declaration emit keeps a call', () => {
    const hidden = createFixture(
      {
        'data.ts':
          'interface Hidden { next?: Hidden }\nexport declare const data: Record<string, Hidden>;\nexport {};',
        'main.ts': lines(
          IMPORT,
          "import { data } from './data';",
          "export const two = _.invoke({ f: () => data.a }, 'f');",
          "_.get(data, 'a');",
        ),
      },
      { options: { declaration: true } },
    );
    expect(outcomes(hidden.report('--write'), 'main.ts')).toEqual(['compile', 'moved']);
    expect(hidden.errors()).toEqual([]);
  });

  test('an error that outlasts three trials takes back all that it depends on', () => {
    // lodash's `get` passes the type on too, so taking back the last call does not cure the error.
    const links = Array.from({ length: 9 }, (_, at) => `const a${at + 1} = _.get(a${at}, 'next');`);
    const chain = createFixture({
      'chain.ts': lines(
        IMPORT,
        'interface Link { next: Link }',
        "const a0 = _.invoke({ first: () => ({}) as Link }, 'first');",
        ...links,
        'a9.missing;',
      ),
      'other.ts': lines(IMPORT, "_.get({ a: 1 }, 'a');"),
    });
    const { stderr, stdout } = chain.command(['migrate', '--write', '--json'], { isTTY: true });
    expect(stderr.match(/Trial \d/g)).toHaveLength(5);
    expect(outcomes(JSON.parse(stdout), 'other.ts')).toEqual(['moved']);
    expect(chain.errors()).toEqual([]);
  });
});
