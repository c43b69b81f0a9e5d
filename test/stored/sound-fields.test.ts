// On random types, a value of `V` is written through every listed `FieldPath<T, V>`, and the data must
// still fit its type. The compiler gives the lists, and `fits` judges the data without its help.
// SEED and RUNS choose the types.
import fc from 'fast-check';
import { get, set, toPath } from 'keytrail';
import { set as copyingSet } from 'keytrail/immutable';
import { expect, test } from 'vitest';
import { createProject } from '../support/project';
import { seededRandom } from '../support/random';
import { type Shape, shapePrelude, shapesFrom } from '../support/shapes';
import { membersOf } from '../support/stored-types';

const { seed, numRuns } = fc.readConfigureGlobal();
const { oneOf, sample, root } = shapesFrom(seededRandom(seed));
const project = createProject({ lib: ['lib.es2022.d.ts'] });
const shapes = Array.from({ length: Math.ceil(numRuns / 15) }, root);

/** Types to store, each with its values. */
const stored: Record<string, fc.Arbitrary<unknown>> = {
  string: fc.string(),
  number: fc.integer(),
  boolean: fc.boolean(),
  "'on' | 'off'": fc.constantFrom('on', 'off'),
  'string | undefined': fc.option(fc.string(), { nil: undefined, freq: 2 }),
  'number | null': fc.option(fc.integer(), { freq: 2 }),
  'string | number': fc.oneof(fc.string(), fc.integer()),
};

/** Whether `value` has a type that is a union of primitives and literals. */
const isOfType = (type: string, value: unknown) =>
  type.split(' | ').some((member) => [typeof value, `'${value}'`, `${value}`].includes(member));

function fits(shape: Shape, value): boolean {
  if (shape.kind === 'leaf') return shape.values.includes(value) || shape.text === typeof value;
  if (shape.kind === 'union') return shape.members.some((member) => fits(member, value));
  if (typeof value !== 'object' || value === null) return false;
  if (shape.kind === 'list' && !Array.isArray(value)) return false;

  const isIndexed = shape.text.endsWith('[]') || shape.text.startsWith('Record<number');
  if (isIndexed || shape.text.startsWith('Record<string')) {
    return Object.keys(value)
      .filter((key) => !isIndexed || /^\d+$/.test(key))
      .every((key) => fits(shape.fields[0].shape, value[key]));
  }
  if (shape.kind === 'list' && value.length > shape.fields.length) return false;
  return shape.fields.every(
    ({ key, shape, optional }) => (optional && value[key] === undefined) || fits(shape, value[key]),
  );
}

/** A path that a member of a list stands for. The keys are those that samples have, and one more. */
const instanceOf = (member: string) =>
  (member === 'string' ? `\`\${string}\`` : member)
    .slice(1, -1)
    .replace(/\$\{number}/g, () => oneOf(['0', '1', '7']))
    .replace(/\$\{string}/g, () => oneOf(['a', 'k', 'z']));

/** Data of the shape, each with a path whose parent it has. A created parent is a documented limit. */
function* placesFor(shape: Shape, member: string, count: number) {
  for (let tries = 0, found = 0; tries < 3000 && found < count; tries++) {
    const [data, path] = [sample(shape), instanceOf(member)];
    const above = toPath(path).slice(0, -1);
    const parent = above.length > 0 ? get(data, above) : data;
    if (typeof parent !== 'object' || parent === null) continue;
    found++;
    yield { data, path };
  }
}

function writeThrough(list: string) {
  const cases = shapes.flatMap((shape) => Object.keys(stored).map((type) => ({ shape, type })));
  const lists = membersOf(
    project,
    `import type { ${list} } from 'keytrail'; ${shapePrelude}`,
    cases.map(({ shape, type }) => `${list}<${shape.text}, ${type}>`),
  );
  const faults: string[] = [];
  const unwritten: string[] = [];

  for (const [at, { shape, type }] of cases.entries()) {
    const values = fc.sample(stored[type], { seed: seed + at, numRuns: 20 });
    // No write can give an array another length.
    for (const member of lists[at].filter((each) => list === 'FieldPath' || !/length/.test(each))) {
      const places = [...placesFor(shape, member, 6)];
      if (places.length === 0) unwritten.push(`${member} of ${shape.text}`);
      for (const { data, path } of places) {
        const value = oneOf(values);
        const where = `${path} of ${JSON.stringify(data)}, a ${shape.text}`;
        if (!isOfType(`${type} | null | undefined`, get(data, path)))
          faults.push(`No ${type} is read at ${where}`);
        if (![copyingSet, set].every((write) => fits(shape, write(data, path, value))))
          faults.push(`${JSON.stringify(value)} does not fit at ${where}`);
      }
    }
  }
  return { faults, unwritten, listed: lists.flat().length };
}

test('a write through any FieldPath leaves the data of its type', () => {
  const { faults, unwritten, listed } = writeThrough('FieldPath');
  expect(faults.sort((one, other) => one.length - other.length).slice(0, 3)).toEqual([]);
  expect(unwritten).toEqual([]);
  expect(listed).toBeGreaterThan(shapes.length * 3);
});

test('the same writes through PathTo, which promises only a read, do not', () => {
  expect(writeThrough('PathTo').faults.join('\n')).toContain('does not fit');
});
