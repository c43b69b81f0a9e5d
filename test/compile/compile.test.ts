import fc from 'fast-check';
import { get, has, set, toPath } from 'keytrail';
import { compile } from 'keytrail/compile';
import { afterEach, expect, test, vi } from 'vitest';
import { dataAndPath, path, value } from '../support/arbitraries';
import { deepFreeze } from '../support/helpers';

afterEach(() => vi.unstubAllGlobals());

const outcome = (run) => {
  try {
    return run();
  } catch (error) {
    return [error.code, toPath(error.path)];
  }
};

test.each([
  ['plain', (data) => data],
  ['frozen', deepFreeze],
  ['inherited', (data) => Object.create({ ...data })],
])('the accessors equal the plain functions on %s data', (_name, prepare) => {
  fc.assert(
    fc.property(
      fc.oneof({ arbitrary: dataAndPath, weight: 5 }, fc.tuple(value, path)),
      value,
      ([source, at], leaf) => {
        const accessors = compile(at);
        const [ours, theirs] = [prepare(structuredClone(source)), prepare(structuredClone(source))];
        expect(accessors.get(ours, leaf)).toBe(get(ours, at, leaf));
        expect(accessors.has(ours)).toBe(has(ours, at));
        expect(outcome(() => accessors.set(ours, leaf))).toEqual(
          outcome(() => set(theirs, at, leaf)),
        );
        expect(ours).toEqual(theirs);
      },
    ),
    { numRuns: 2000 },
  );
});

test('no key is run as code', () => {
  const pieces = [
    '"',
    "'",
    '`',
    '\\',
    '\n',
    '\u2028',
    '\ud800',
    ']',
    ');',
    '*/',
    '//',
    '${',
    '}',
    'throw 1;',
    'keys[0]',
  ];
  const hostile = fc
    .array(fc.constantFrom(...pieces), { maxLength: 6 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(hostile, (key) => {
      for (const at of [['a', key], `a.${key}`]) {
        const accessors = compile(at);
        const data = accessors.set(set({}, at, 1), 2);
        expect([get(data, at), accessors.get(data), accessors.has(data)]).toEqual([2, 2, true]);
      }
    }),
  );
});

test('symbols work, and later changes to an array path do not count', () => {
  const tag = Symbol('tag');
  const keys = [tag, 'n'];
  const accessors = compile(keys);
  keys[1] = '__proto__';
  expect(accessors.get(accessors.set({}, 1))).toBe(1);
  expect(accessors.set({ [tag]: { n: 1 } }, 2)).toEqual({ [tag]: { n: 2 } });
});

test('where code generation is forbidden it falls back, and tries only once', async () => {
  vi.resetModules();
  const fresh = await import('keytrail/compile');
  const forbidden = vi.fn(
    class {
      constructor() {
        throw new EvalError('forbidden');
      }
    },
  );
  vi.stubGlobal('Function', forbidden);
  const [first, second] = [fresh.compile('a[0].b'), fresh.compile('a[0]')];
  vi.unstubAllGlobals();
  const data = first.set({}, 1);
  expect([first.get(data), second.has(data)]).toEqual([1, true]);
  expect(forbidden).toHaveBeenCalledOnce();
});
