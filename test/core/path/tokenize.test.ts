import fc from 'fast-check';
import { toPath } from 'keytrail';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { pathNoise } from '../../support/arbitraries';
import { pathCases } from '../../support/path-cases';
import { createProject } from '../../support/project';

describe('toPath', () => {
  test.each(pathCases)('%j', (text, keys) => {
    expect(toPath(text)).toEqual(keys);
    expect(_.toPath(text)).toEqual(keys);
  });

  test('agrees with lodash on any text', () => {
    fc.assert(
      fc.property(fc.oneof(pathNoise, fc.string()), (text) => {
        expect(toPath(text)).toEqual(_.toPath(text));
      }),
      { numRuns: 20_000 },
    );
  });

  const symbol = Symbol('key');
  test.each([
    [symbol],
    [0],
    [-0],
    [1.5],
    [null],
    [undefined],
    [[]],
    [['a.b', 1, -0, symbol, null, ['x', 'y']]],
  ])('agrees with lodash on %o', (path) => expect(toPath(path)).toEqual(_.toPath(path)));
});

test('ParsePath gives the keys that toPath does', () => {
  const generated = fc.sample(pathNoise, 1500).map((text) => [text, toPath(text)]);
  const lines = [...pathCases, ...generated].map(
    ([text, keys]) =>
      `expectTypeOf<ParsePath<${literal(text)}>>().toEqualTypeOf<${literal(keys)}>();`,
  );
  const imports =
    "import { expectTypeOf } from 'expect-type'; import type { ParsePath } from 'keytrail';";
  const errors = createProject().errors(imports + lines.join('\n'));
  expect(errors.map(({ line }) => lines[line])).toEqual([]);
});

const literal = (value) => JSON.stringify(value).replaceAll('\u2028', '\\u2028');
