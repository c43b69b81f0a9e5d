// The `in` operator is the oracle: a statement that compiles after `'note' in o` must compile after
// each of our checks of that key. COMPILER chooses the compilers, as it does for the matrix.
import { expect, test } from 'vitest';
import { compileAsConsumer, type Job } from './consumer';

const prelude = [
  "import { has, hasIn, hasValue } from 'keytrail';",
  "import { compile } from 'keytrail/compile';",
  "import * as fp from 'keytrail/fp';",
  'export interface Draft { id: string; note?: string }',
  'export interface Sent extends Draft { note: string; at: number }',
  "export class Letter { private seal = 1; id = ''; note = ''; open() { return this.seal; } }",
  'export class Memo { private seal = 1; id = ""; note?: string; open() { return this.seal; } }',
  'export class Signed extends Memo { note = ""; by = ""; }',
  'export type Plain = { id: string; note?: string };',
  'export type Full = { id: string; note: string; at: number };',
  'export interface Blank { blank: true }',
  'export declare const key: string;',
  'export declare function takeRecord(record: Record<string, unknown>): void;',
  'export declare function takeTexts(record: Record<string, string | undefined>): void;',
].join(' ');

interface Root {
  /** The type of the checked value, `o`. */
  type: string;
  /** Types whose values pass the check. */
  passing: string[];
  typeParameter?: string;
  /** The code for the key, if that is not `'note'`. */
  key?: string;
  /** The value is checked as the `item` of a box. */
  isNested?: true;
}

const flatRoots: Record<string, Root> = {
  interface: { type: 'Draft', passing: ['Sent', 'Letter', 'Full'] },
  'type literal': { type: 'Plain', passing: ['Sent', 'Letter', 'Full'] },
  class: { type: 'Memo', passing: ['Signed'] },
  union: { type: 'Draft | Blank', passing: ['Sent', 'Letter'] },
  'union that the check filters': { type: 'Sent | Blank', passing: ['Sent'] },
  'required key of an interface': { type: 'Draft', key: "'id'", passing: ['Sent', 'Letter'] },
  'required key of a type literal': { type: 'Plain', key: "'id'", passing: ['Sent', 'Full'] },
  dictionary: { type: 'Record<string, string>', passing: ['{ note: string }'] },
  'dynamic key': { type: 'Record<string, string>', key: 'key', passing: ['{ note: string }'] },
  'dynamic key of an interface': { type: 'Draft', key: 'key', passing: ['Sent', 'Letter'] },
  'dynamic key of a tuple': { type: '[string, string]', key: 'key', passing: ["['a', 'b']"] },
  unknown: { type: 'unknown', passing: ['Sent', 'Letter', 'Full'] },
  object: { type: 'object', passing: ['Sent', 'Letter', 'Full'] },
  'dynamic key of unknown': { type: 'unknown', key: 'key', passing: ['Sent', 'Letter'] },
  generic: { type: 'T', typeParameter: 'T extends Draft', passing: ['(T & Sent)', 'Sent'] },
  'generic literal': { type: 'T', typeParameter: 'T extends Plain', passing: ['(T & Full)'] },
  'generic object': {
    type: 'T',
    typeParameter: 'T extends object',
    passing: ['(T & Sent)', 'Sent'],
  },
  'generic value': {
    type: '{ id: string; note?: T }',
    typeParameter: 'T',
    passing: ['{ id: string; note: T & {}; at: number }'],
  },
};

const roots = Object.entries(flatRoots).flatMap(([name, root]): [string, Root][] =>
  root.key === 'key'
    ? [[name, root]]
    : [
        [name, root],
        [`nested ${name}`, { ...root, isNested: true }],
      ],
);

/** `$o` is the checked value, and `passes` a value of the type `$Passing`. */
const statements = [
  'return $o;',
  'return $o as $Passing;',
  'return $o as $Declared;',
  'return $o as Record<string, unknown>;',
  'const declared: $Declared = $o;',
  '$o = passes;',
  'let same = $o; same = passes;',
  'return { ...$o };',
  'return { ...$o, more: 1 };',
  'const copy: $Declared = { ...$o };',
  'const { note, ...rest } = $o; return rest;',
  'return (Object.keys($o) as (keyof typeof $o)[]).map((name) => name.toUpperCase());',
  'return (Object.keys($o) as (keyof typeof $o)[]).map((name) => $o[name]);',
  'for (const name of Object.keys($o) as (keyof typeof $o)[]) $o[name] = "";',
  'const names: (string | number)[] = Object.keys($o) as (keyof typeof $o)[];',
  'for (const name in $o) name.toUpperCase();',
  'return Object.entries($o);',
  'takeRecord($o);',
  'takeTexts($o);',
  'return [$o].includes(passes);',
  'return [$o].concat(passes);',
  'return new Set([$o]).has(passes);',
  'return $o === passes;',
  'return $o instanceof Letter && $o.open();',
];

const checks: Record<string, (data: string, path: string) => string> = {
  has: (data, path) => `has(${data}, ${path})`,
  hasIn: (data, path) => `hasIn(${data}, ${path})`,
  hasValue: (data, path) => `hasValue(${data}, ${path})`,
  compiled: (data, path) => `compile(${path}).has(${data})`,
  step: (data, path) => `fp.has(${path})(${data})`,
};

interface Case {
  root: Root;
  name: string;
  passing: string;
  statement: string;
}

const cases = roots.flatMap(([name, root]) =>
  statements.flatMap((statement) =>
    root.passing
      .slice(0, /passes|\$Passing/.test(statement) ? undefined : 1)
      .map((passing): Case => ({ root, name, passing, statement })),
  ),
);

/** The compiler lets a bare type parameter be cast to a dictionary, but no narrowing of one. */
const isLimit = ({ root, statement }: Case) =>
  root.typeParameter === 'T extends Draft' && statement.includes('as Record');

const subjectOf = ({ isNested }: Root) => (isNested ? 'o.item' : 'o');

function byIn(root: Root) {
  const subject = subjectOf(root);
  return `typeof ${subject} === 'object' && ${subject} && ${root.key ?? "'note'"} in ${subject}`;
}

const byCheck = (check: string) => (root: Root) => {
  const key = root.key ?? "'note'";
  return checks[check]('o', root.isNested ? `'item.${key.slice(1)}` : key);
};

function sourceOf({ root, passing, statement }: Case, at: number, condition: typeof byIn) {
  const type = root.isNested ? `{ item?: ${root.type} }` : root.type;
  const body = statement
    .replaceAll('$o', subjectOf(root))
    .replaceAll('$Passing', passing)
    .replaceAll('$Declared', root.type);
  const generics = root.typeParameter ? `<${root.typeParameter}>` : '';
  return `export function case${at}${generics}(o: ${type}, passes: ${passing}) { if (${condition(root)}) { ${body} } throw o; }`;
}

/** For each condition, the first error of each case. */
function errorsAfter(
  version: string,
  job: Job,
  list: Case[],
  conditions: Record<string, typeof byIn>,
) {
  const sources = Object.entries(conditions).map(([name, condition]) => [
    name,
    [prelude, ...list.map((one, at) => sourceOf(one, at, condition))].join('\n'),
  ]);
  const compiled = compileAsConsumer(version, Object.fromEntries(sources), job);
  return Object.entries(compiled).map(([name, { errors }]) => {
    expect(errors.filter(({ line, code }) => line === 0 || code < 1200)).toEqual([]);
    return { name, errors: list.map((_, at) => errors.find(({ line }) => line === at + 1)) };
  });
}

test.each((process.env.COMPILER ?? '7').split(','))(
  'what compiles after `in` compiles after a check, on TypeScript %s',
  (version) => {
    const [oracle] = errorsAfter(version, 'check', cases, { oracle: byIn });
    const ordinary = cases.filter((one, at) => !oracle.errors[at] && !isLimit(one));
    expect(ordinary.length).toBeGreaterThan(cases.length / 2);

    const conditions = Object.fromEntries(Object.keys(checks).map((name) => [name, byCheck(name)]));
    const faults = (['check', 'emit'] as const)
      .flatMap((job) => errorsAfter(version, job, ordinary, conditions))
      .flatMap(({ name, errors }) =>
        ordinary.flatMap((one, at) =>
          errors[at]
            ? [`${name} on ${one.name} (${one.passing}): ${one.statement} ${errors[at].message}`]
            : [],
        ),
      );
    if (faults.length > 0) expect.fail(`${faults.length} faults:\n${faults.join('\n')}`);
  },
  600_000,
);
