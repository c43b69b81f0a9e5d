// On random types, what a call gives at run time, written out as a literal, must fit the type of
// that call. No value fits `never`, so that is found too. SEED and RUNS choose the types.
import fc from 'fast-check';
import * as core from 'keytrail';
import * as copying from 'keytrail/immutable';
import { expect, test } from 'vitest';
import { createProject } from '../support/project';
import { seededRandom } from '../support/random';
import { type Keys, pathText } from '../support/real-types';
import {
  literalOf,
  nominal,
  type Place,
  pathsOf,
  shapePrelude,
  shapesFrom,
} from '../support/shapes';

const { seed, numRuns } = fc.readConfigureGlobal();
const { oneOf, leaf, sample, root } = shapesFrom(seededRandom(seed));
const project = createProject({ lib: ['lib.es2022.d.ts'] });

const prelude = [
  "import * as core from 'keytrail';",
  "import * as copying from 'keytrail/immutable';",
  shapePrelude,
  // Without `strictNullChecks`, `unknown` also fits an object type whose keys are all optional.
  "type Precise<T> = [unknown, void] extends [T, T] ? 'any or unknown' : true;",
  // An array literal would forget its indexes where the type that it must fit is `{ 1: null }`.
  'declare function tuple<const Items extends unknown[]>(...items: Items): Uninferred<Items>;',
  // Around a tuple, `NoInfer` would keep the mark from the `this` of its methods.
  'type Uninferred<T> = [T][T extends unknown ? 0 : never];',
  // A narrowed type may carry the mark `Present`, which stands for no data.
  'type Mark = { [Symbol.species]: never };',
  'declare function marked<const Data>(data: Data): Uninferred<Data> & Mark;',
].join(' ');

const keyCode = (key: string | number) => nominal.get(key) ?? JSON.stringify(key);
const hole = (key: string | number) => (nominal.has(key) ? `\${${nominal.get(key)}}` : key);

/** A path as a value and as code, in one of its spellings. */
const spell = (keys: Keys) =>
  oneOf([
    { value: pathText(keys), code: `'${pathText(keys)}'` },
    { value: keys.join('.'), code: `'${keys.join('.')}'` },
    { value: keys.join('.'), code: `\`${keys.map(hole).join('.')}\`` },
    { value: keys, code: `[${keys.map(keyCode).join(', ')}]` },
    { value: keys.map(String), code: JSON.stringify(keys.map(String)) },
  ]);

const subjects = Array.from({ length: Math.ceil(numRuns / 25) }, root).flatMap((shape) =>
  [1, 2].map(() => {
    const places: Place[] = [];
    const data = sample(shape, places);
    const paths = pathsOf(shape);
    return {
      type: shape.text,
      data,
      reads: [1, 2, 3].map(() => ({ path: spell(oneOf(paths)), other: spell(oneOf(paths)) })),
      // Only under parents that exist, since one that a write creates is a documented limit.
      writes: [true, true, false].map((isFitting) => {
        const place = oneOf(places);
        const value = sample(isFitting ? place.shape : leaf());
        return { ...place, path: spell(place.keys), value, isSure: isFitting && !place.underUnion };
      }),
    };
  }),
);

type Subject = (typeof subjects)[number];
type Read = Subject['reads'][number];
type Write = Subject['writes'][number];

/** Code about `o`: a call, and then what must hold of it unless the compiler may refuse it and does. */
interface Claim {
  call: string;
  holds: string;
  mayBeRefused?: boolean;
}

const exactly = (value: unknown) => literalOf(value, (items) => `tuple(${items})`);

const fits = (name: string, value: unknown) =>
  `const real: typeof ${name} = ${exactly(value)}; const precise: Precise<typeof ${name}> = true;`;

const gives = (call: string, value: unknown, mayBeRefused = false): Claim => ({
  call: `const got = ${call};`,
  holds: fits('got', value),
  mayBeRefused,
});

function reading(claimOf: (data, read: Read) => Claim | false) {
  return ({ data, reads }: Subject) => reads.map((read) => claimOf(data, read));
}

function writing(claimOf: (data, write: Write) => Claim | false) {
  return ({ data, writes }: Subject) =>
    writes.map((write) => claimOf(structuredClone(data), write));
}

const listing = (name: string) =>
  reading((data, { path, other }) => {
    const paths = oneOf([[path], [path, other]]);
    const call = `core.${name}(o, [${paths.map(({ code }) => code).join(', ')}])`;
    return gives(
      call,
      core[name](
        data,
        paths.map(({ value }) => value),
      ),
    );
  });

// No literal can be written for a string with an index, such as `string & { 0: string }`.
const endsInText = (data, path) =>
  typeof core.get(data, core.toPath(path).slice(0, -1)) === 'string';

const narrowing = (name: string) =>
  reading(
    (data, { path }) =>
      !endsInText(data, path.value) && {
        call: `if (${core[name](data, path.value) ? '!' : ''}core.${name}(o, ${path.code})) return;`,
        holds: `const real: typeof o & Partial<Mark> = marked(${exactly(data)});`,
      },
  );

const setting = (name: string, run) =>
  writing((data, { path, value, isSure }) =>
    gives(`${name}(o, ${path.code}, ${literalOf(value)})`, run(data, path.value, value), !isSure),
  );

const claims: Record<string, (subject: Subject) => (Claim | false)[]> = {
  get: reading((data, { path }) => gives(`core.get(o, ${path.code})`, core.get(data, path.value))),
  'get with a default': reading((data, { path }) =>
    gives(`core.get(o, ${path.code}, 'none')`, core.get(data, path.value, 'none')),
  ),
  getOrThrow: reading(
    (data, { path }) =>
      core.get(data, path.value) !== undefined &&
      gives(`core.getOrThrow(o, ${path.code})`, core.getOrThrow(data, path.value)),
  ),
  at: listing('at'),
  pick: listing('pick'),
  omit: listing('omit'),
  has: narrowing('has'),
  hasIn: narrowing('hasIn'),
  hasValue: narrowing('hasValue'),
  set: setting('core.set', core.set),
  getOrSetDefault: setting('core.getOrSetDefault', core.getOrSetDefault),
  'the copying set': setting('copying.set', copying.set),
  assoc: setting('copying.assoc', copying.assoc),
  update: writing((data, { path, value, isSure }) =>
    gives(
      `core.update(o, ${path.code}, () => (${literalOf(value)}))`,
      core.update(data, path.value, () => value),
      !isSure,
    ),
  ),
  "an updater's argument": writing((data, { path, underUnion }) => ({
    call: `core.update(o, ${path.code}, (current) => {`,
    holds: `${fits('current', core.get(data, path.value))} throw current; });`,
    mayBeRefused: underUnion,
  })),
  // The hole that it leaves in an array is a documented limit.
  unset: writing((data, { path, optional, underUnion, inList }) => {
    if (inList) return false;
    core.unset(data, path.value);
    const mayBeRefused = !optional || underUnion;
    return { call: `core.unset(o, ${path.code});`, holds: fits('o', data), mayBeRefused };
  }),
};

test.each(Object.keys(claims))('the type of %s holds of what happens', (name) => {
  const made = subjects.flatMap((subject, at) =>
    claims[name](subject)
      .filter((claim) => claim !== false)
      .map((claim) => ({ ...claim, type: subject.type, alias: `T${at}` })),
  );
  const aliases = subjects.map(({ type }, at) => `type T${at} = ${type};`);
  const errors = project.errors(
    [
      `${prelude} ${aliases.join(' ')}`,
      ...made.map(({ alias, call, holds }) => `(o: ${alias}) => { ${call}\n${holds} };`),
    ].join('\n'),
  );
  const errorAt = (line: number) => errors.find((error) => error.line === line)?.message;
  expect(errorAt(0)).toBeUndefined();

  const judged = made
    .map((claim, at) => ({ ...claim, refusal: errorAt(2 * at + 1), lie: errorAt(2 * at + 2) }))
    .filter(({ refusal, mayBeRefused }) => !(refusal && mayBeRefused));
  expect(judged.length).toBeGreaterThan(made.length / 10);

  const faults = judged
    .filter(({ refusal, lie }) => refusal ?? lie)
    .map(({ type, call, holds, refusal, lie }) =>
      [`o: ${type}`, call, refusal ? `Refused: ${refusal}` : `${holds}\n${lie}`].join('\n'),
    )
    .sort((one, other) => one.length - other.length);
  if (faults.length > 0)
    expect.fail(
      `${faults.length} of ${judged.length} calls. The shortest:\n\n${faults.slice(0, 3).join('\n\n')}`,
    );
});
