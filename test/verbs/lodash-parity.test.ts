import fc from 'fast-check';
import * as keytrail from 'keytrail';
import _ from 'lodash';
import { expect, test } from 'vitest';
import { dataAndPath, path, value } from '../support/arbitraries';
import { hasInnerNegativeZero } from '../support/helpers';

const anyRootAndPath = fc.oneof({ arbitrary: dataAndPath, weight: 5 }, fc.tuple(value, path));

/** Runs both libraries on clones, and compares what they return and what they leave. */
function expectAgreement(name, data, ...rest) {
  const [ours, theirs] = [structuredClone(data), structuredClone(data)];
  const returned = keytrail[name](ours, ...rest);
  const expected = _[name](theirs, ...rest);
  expect(returned).toStrictEqual(expected);
  expect(Object.is(returned, ours)).toBe(Object.is(expected, theirs));
  expect(ours).toStrictEqual(theirs);
}

const customizer = fc.constantFrom(
  undefined,
  // Plain `Object` would box a string in the way, whose read-only indexes only lodash passes over in silence.
  (found) => (typeof found === 'string' ? {} : Object(found)),
  () => undefined,
  () => [],
  () => 5,
  (found, key) => (key === '0' ? { was: found } : undefined),
);
const updater = fc.constant((old) => ({ old }));

test.each([
  ['get', []],
  ['get', [value]],
  ['has', []],
  ['hasIn', []],
  [
    'result',
    [
      fc.oneof(
        value,
        fc.constant(() => 'called'),
      ),
    ],
  ],
  ['set', [value]],
  ['setWith', [value, customizer]],
  ['update', [updater]],
  ['updateWith', [updater, customizer]],
  ['unset', []],
])('%s agrees with lodash', (name, rest) => {
  fc.assert(
    fc.property(anyRootAndPath, fc.tuple(...rest), ([data, at], args) => {
      fc.pre(!/^(set|update)/.test(name) || !hasInnerNegativeZero(at));
      expectAgreement(name, data, at, ...args);
    }),
    { numRuns: 2500 },
  );
});

test('result agrees with lodash on data with functions', () => {
  const wrap = (node, depth) => {
    if (typeof node !== 'object' || node === null) return node;
    return _.mapValues(node, (child, key) => {
      const inner = wrap(child, depth + 1);
      if ((key.length + depth) % 2 === 0) return inner;
      return function () {
        return key in this ? inner : 'wrong this';
      };
    });
  };
  function fallback() {
    return { parent: this };
  }
  fc.assert(
    fc.property(dataAndPath, ([data, at]) => {
      const wrapped = wrap(data, 0);
      expect(keytrail.result(wrapped, at, fallback)).toEqual(_.result(wrapped, at, fallback));
    }),
  );
});

test('reads agree with lodash on inherited properties, primitives and arguments', () => {
  const symbol = Symbol('key');
  const list = (function (_first, _second) {
    // biome-ignore lint/complexity/noArguments: the object under test
    return arguments;
  })(1, 2);
  delete list[0];
  const data = Object.assign(Object.create({ base: { n: 1 }, 'x.y': 2 }), {
    text: 'abc',
    list,
    like: { length: 2 },
    bare: Object.create(null),
    [symbol]: { n: 3 },
  });
  const paths = [
    'base.n',
    'x.y',
    'text.length',
    'text[1]',
    'text.trim',
    'list[0]',
    'list[2]',
    'like[0]',
    'bare.toString',
    'toString',
    '__proto__.base',
    symbol,
    [symbol, 'n'],
    null,
    undefined,
  ];
  for (const name of ['get', 'has', 'hasIn']) {
    for (const at of paths) expect(keytrail[name](data, at), name).toBe(_[name](data, at));
  }
});
