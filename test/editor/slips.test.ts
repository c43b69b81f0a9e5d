// A slip in a path into a real type must give an error that spells out the path that was meant.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject } from '../support/project';
import { seededRandom } from '../support/random';
import { chainText, type Keys, pathText, realTypes, samplePaths } from '../support/real-types';

const PATHS_A_TYPE = 60;

const random = seededRandom(fc.readConfigureGlobal().seed);
const below = (count: number) => Math.floor(random() * count);
const project = createProject({ noErrorTruncation: false });

/** Each makes its slip at a letter of the key, or gives the key back where it cannot. */
const slips: Record<string, (key: string, at: number) => string> = {
  swapped: (key, at) => key.slice(0, at) + key.charAt(at + 1) + key[at] + key.slice(at + 2),
  missing: (key, at) => (key.length > 1 ? key.slice(0, at) + key.slice(at + 1) : key),
  doubled: (key, at) => key.slice(0, at + 1) + key.slice(at),
  wrong: (key, at) => key.slice(0, at) + String.fromCharCode(97 + below(26)) + key.slice(at + 1),
  case: (key, at) => key.slice(0, at) + otherCase(key[at]) + key.slice(at + 1),
  camelCase: (key) => key.replace(/_(\w)/g, (_, letter) => letter.toUpperCase()),
};

const otherCase = (letter: string) =>
  letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();

function slipIn(keys: Keys) {
  for (;;) {
    const kind = Object.keys(slips)[below(Object.keys(slips).length)];
    const depth = below(keys.length);
    const key = keys[depth];
    if (typeof key === 'number') continue;
    const typed = slips[kind](key, below(key.length));
    if (typed !== key)
      return {
        kind,
        meant: pathText(keys),
        typed: keys.map((old, at) => (at === depth ? typed : old)),
      };
  }
}

function outcomesIn(type: string) {
  const made = samplePaths(type, PATHS_A_TYPE, 2, 5).map(slipIn);
  const calls = made.map(({ typed }) => `get(o, '${pathText(typed)}');\n${chainText(typed)};`);
  const errors = project.errors(
    [`import { get } from 'keytrail'; declare const o: ${type};`, ...calls].join('\n'),
  );
  const errorAt = (line: number) => errors.find((error) => error.line === line)?.message;
  return (
    made
      .map((slip, at) => ({ ...slip, message: errorAt(2 * at + 1) ?? 'No error' }))
      // What the compiler's own access takes is no slip: it is another key, or one of a dictionary.
      .filter((_, at) => errorAt(2 * at + 2))
  );
}

test('at least 95% of the errors for slips show the whole intended path', () => {
  const outcomes = Object.values(realTypes).flatMap(outcomesIn);
  expect(outcomes.length).toBeGreaterThanOrEqual(200);
  expect(new Set(outcomes.map(({ kind }) => kind))).toEqual(new Set(Object.keys(slips)));

  const missed = outcomes.filter(({ meant, message }) => !message.includes(`"${meant}"`));
  const shown = outcomes.length - missed.length;
  const examples = missed
    .slice(0, 20)
    .map(({ kind, meant, message }) => `${meant} (${kind}): ${message}`);
  expect(
    shown / outcomes.length,
    [`${shown} of ${outcomes.length} do. Among the others:`, ...examples, ''].join('\n'),
  ).toBeGreaterThanOrEqual(0.95);
});
