import fc from 'fast-check';
import { get, overlay } from 'keytrail';
import { expect, test } from 'vitest';
import { deepFreeze, expectPathError } from '../support/helpers';

const isPlain = (value) => value != null && Object.getPrototypeOf(value) === Object.prototype;

function naive(under, over) {
  if (over === undefined) return under;
  if (!isPlain(over)) return over;
  const entries = new Map(isPlain(under) ? Object.entries(under) : []);
  for (const [key, value] of Object.entries(over))
    if (value !== undefined) entries.set(key, naive(entries.get(key), value));
  return Object.fromEntries(entries);
}

const containersOf = (value) =>
  isPlain(value) || Array.isArray(value)
    ? [value, ...Object.values(value).flatMap(containersOf)]
    : [];

/** With the order of the keys, and with no `constructor` or `__proto__` key for a matcher to trip on. */
const picture = (value) =>
  isPlain(value) || Array.isArray(value)
    ? [Array.isArray(value), Object.entries(value).map(([key, each]) => [key, picture(each)])]
    : value;

const key = fc.constantFrom('a', 'b', 'c', '0', '__proto__', 'constructor', 'a.b');
const { section } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(undefined, null, 0, 1, '', false, new Date(0)),
    fc.array(tie('value'), { maxLength: 2 }),
    { weight: 3, arbitrary: tie('section') },
  ),
  section: fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
}));

test('agrees with a naive model, on frozen inputs with which it shares nothing', () => {
  const layers = fc.array(fc.option(section, { nil: undefined }), { maxLength: 4 });
  fc.assert(
    fc.property(section, layers, (base, over) => {
      const inputs = deepFreeze([base, ...over]);
      const result = overlay(...inputs);
      expect(picture(result)).toEqual(picture(over.reduce(naive, base)));
      const given = new Set(containersOf(inputs));
      expect(containersOf(result).some((each) => given.has(each) || Object.isFrozen(each))).toBe(
        false,
      );
    }),
  );
});

test.each([
  [{ allow: ['a', 'b', 'c'] }, [{ allow: ['prod'] }], { allow: ['prod'] }],
  [{ a: { b: 1 } }, [{ a: null }, { a: { c: 2, d: undefined } }], { a: { c: 2 } }],
  [{ a: [1] }, [{ a: { 0: 2 } }], { a: { 0: 2 } }],
  [{ a: 1, b: undefined }, [undefined, { a: undefined }], { a: 1, b: undefined }],
  [{ a: 1 }, [null], null],
  [[1, 2], [[3]], [3]],
  [undefined, [{ a: 1 }], { a: 1 }],
])('%j under %j', (base, layers, expected) => {
  expect(overlay(base, ...layers)).toStrictEqual(expected);
});

test('takes an instance whole, and refuses to lose a base that is one', () => {
  class Logger {
    level = 'info';
  }
  const logger = new Logger();
  expect(overlay({ logger: { name: 'a' } }, { logger }).logger).toBe(logger);
  expect(overlay({ logger }, { logger: { name: 'a' } })).toStrictEqual({ logger: { name: 'a' } });
  expectPathError(() => overlay(logger, { level: 'debug' }), 'INVALID_VALUE');
});

test('merges symbols, objects with no prototype and process.env', () => {
  const id = Symbol();
  const bare = Object.assign(Object.create(null), { [id]: { b: 2 } });
  expect(overlay({ [id]: { a: 1 } }, bare)).toStrictEqual({ [id]: { a: 1, b: 2 } });
  expect(overlay(process.env, { ADDED: '1' })).toStrictEqual({ ...process.env, ADDED: '1' });
  expect(process.env.ADDED).toBeUndefined();
});

test('a layer over one use of a shared object leaves the other alone', () => {
  const pool = { max: 1 };
  const result = overlay({ read: pool, write: pool }, { write: { max: 9 } });
  expect(result).toEqual({ read: { max: 1 }, write: { max: 9 } });
});

function ring(length, fields = {}) {
  const nodes = Array.from({ length }, () => ({ ...fields }));
  for (const [at, node] of nodes.entries()) node.next = nodes[(at + 1) % length];
  return nodes[0];
}

test('keeps cycles, and refuses those that multiply', () => {
  const result = overlay(ring(1, { a: 1 }), ring(1, { b: 2 }));
  expect(result.next).toBe(result);
  expect(result).toMatchObject({ a: 1, b: 2 });
  expectPathError(() => overlay(ring(97), ring(101), ring(103), ring(107)), 'CYCLE');
});

test('no depth overflows the stack, and sharing does not multiply the work', () => {
  let [base, layer] = [{ a: 1 }, { b: 2 }];
  for (let depth = 0; depth < 20_000; depth++)
    [base, layer] = [
      { in: base, again: base },
      { in: layer, again: layer },
    ];
  const half = Array(10_000).fill('in');
  expect(get(get(overlay(base, layer), half), half)).toEqual({ a: 1, b: 2 });
});
