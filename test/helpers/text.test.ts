import fc from 'fast-check';
import * as helpers from 'keytrail/helpers';
import _ from 'lodash';
import { expect, test } from 'vitest';

const odd = fc.constantFrom(null, undefined, -0, 12.5, true, [1, [null, -0]], {}, Symbol('1'));
const texts = (...parts) =>
  fc.oneof(
    { weight: 5, arbitrary: fc.string({ unit: fc.constantFrom(...parts), maxLength: 6 }) },
    odd,
  );
const numbers = fc.oneof(
  fc.integer({ min: -2, max: 38 }),
  fc.constantFrom(undefined, null, 2.9, '16', Number.NaN, Infinity, -Infinity),
);
const markup = texts('&', '<', '>', '"', "'", '&amp;', 'lt;', '&gt;', '&quot;', '&#39;', '&#96;');

test.each([
  ['parseInt', [texts('0', '1', '8', '0x', 'F', '-', '.', ' ', '\uFEFF'), numbers]],
  ['endsWith', [texts('a', 'b', '0'), texts('a', 'b'), numbers]],
  ['escape', [markup]],
  ['unescape', [markup]],
])("%s gives lodash's result", (name, inputs) => {
  fc.assert(
    fc.property(...inputs, (...args) => {
      expect(helpers[name](...args)).toBe(_[name](...args));
    }),
  );
});

test('parseInt takes no radix from map', () => {
  expect(['6', '08', '10', '0x10'].map(helpers.parseInt)).toEqual([6, 8, 10, 16]);
});
