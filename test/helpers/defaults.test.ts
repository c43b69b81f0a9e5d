import fc from 'fast-check';
import { defaults } from 'keytrail/helpers';
import _ from 'lodash';
import { expect, test } from 'vitest';
import { expectPathError } from '../support/helpers';

const entries = fc.array(
  fc.tuple(
    fc.constantFrom('a', 'b', 'a.b', '0', 'constructor', 'toString'),
    fc.constantFrom(undefined, null, 0, 'x', { deep: 1 }),
  ),
  { maxLength: 4 },
);
/** Own and inherited entries. */
const shapes = fc.tuple(entries, fc.option(entries, { freq: 2 }));
const build = ([own, inherited]) =>
  Object.assign(
    inherited ? Object.create(Object.fromEntries(inherited)) : {},
    Object.fromEntries(own),
  );

test('fills in what lodash does, in place', () => {
  fc.assert(
    fc.property(shapes, fc.array(fc.option(shapes), { maxLength: 3 }), (shape, sourceShapes) => {
      const sources = sourceShapes.map((each) => each && Object.freeze(build(each)));
      const object = build(shape);
      expect(defaults(object, ...sources)).toBe(object);
      expect(Object.entries(object)).toEqual(Object.entries(_.defaults(build(shape), ...sources)));
    }),
  );
});

test('works as the callback of reduce, and on no object, as in lodash', () => {
  const layers = () => [{ a: 1 }, { a: 2, b: 2 }, { c: 3 }];
  expect(layers().reduce(defaults)).toEqual(layers().reduce(_.defaults));
  expect(defaults(undefined, { a: 1 })).toEqual(_.defaults(undefined, { a: 1 }));
});

test('changes nothing if a property cannot be written', () => {
  const object = Object.defineProperty({}, 'locked', { value: undefined });
  expectPathError(() => defaults(object, { open: 1, locked: 2 }), 'INVALID_VALUE');
  expect(Object.keys(object)).toEqual([]);
});
