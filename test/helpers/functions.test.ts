import fc from 'fast-check';
import * as helpers from 'keytrail/helpers';
import _ from 'lodash';
import { describe, expect, test, vi } from 'vitest';
import { entryPoints } from '../support/entry-points';

const { actions, compose, dispatcher, lift, memoize, partial, placeholder } = helpers;

const owner = { name: 'owner' };
function echo(...args) {
  return [this, ...args];
}

describe.each([
  ['keytrail', helpers],
  ['lodash', _],
])('in %s', (_name, library) => {
  test('once keeps the first result', () => {
    const first = library.once(echo);
    expect([first.call(owner, 1), first.call({}, 2)]).toEqual([
      [owner, 1],
      [owner, 1],
    ]);
  });

  test('once does not run again after a throw, or from within', () => {
    const failing = library.once(() => JSON.parse('{'));
    expect(failing).toThrow(SyntaxError);
    expect(failing()).toBeUndefined();
    const nested = library.once(() => [nested()]);
    expect(nested()).toEqual([undefined]);
  });

  test('memoize keeps undefined, and not a throw', () => {
    const run = vi.fn().mockImplementationOnce(() => JSON.parse('{'));
    const remembered = library.memoize(run);
    expect(() => remembered(1)).toThrow(SyntaxError);
    remembered(1);
    remembered(1);
    expect(run).toHaveBeenCalledTimes(2);
  });

  test("memoize's cache can be changed and replaced", () => {
    const remembered = library.memoize(() => ({}));
    const first = remembered('a');
    remembered.cache.delete('a');
    expect(remembered('a')).not.toBe(first);
    remembered.cache = new WeakMap([[first, 'preset']]);
    expect(remembered(first)).toBe('preset');
  });

  test('a partial can be constructed', () => {
    const InMay = library.partial(Date, 2026, 4);
    expect(new InMay(7)).toEqual(new Date(2026, 4, 7));
  });
});

describe('memoize', () => {
  const keys = fc.constantFrom(0, -0, '0', Number.NaN, null, undefined, '__proto__', {}, {});
  function byOwner(_first, second) {
    return this === owner ? this : second;
  }

  test('hits and misses as lodash does', () => {
    const calls = fc.array(fc.tuple(fc.constantFrom(owner, {}), keys, keys));
    fc.assert(
      fc.property(calls, fc.constantFrom(undefined, null, byOwner), (script, resolver) => {
        const [ours, theirs] = [memoize, _.memoize].map((make) => {
          const remembered = make(echo, resolver);
          return script.map((call) => remembered.call(...call));
        });
        expect(ours).toEqual(theirs);
      }),
    );
  });

  test.each([['user.id'], [['user', 'id']]])('takes its key from the path %j', (path) => {
    const nameOf = memoize(({ user }) => user.name, path);
    const users = [1, 2, 1].map((id, at) => ({ user: { id, name: `name ${at}` } }));
    expect(users.map((each) => nameOf(each))).toEqual(['name 0', 'name 1', 'name 0']);
    expect(nameOf.cache.get(2)).toBe('name 1');
  });

  test('takes the index 0 as a path', () => {
    const second = memoize((pair) => pair[1], 0);
    expect([second(['k', 1]), second(['k', 2])]).toEqual([1, 1]);
  });

  test('refuses a key that is neither a function nor a path', () => {
    expect(() => memoize(echo, {})).toThrow('Pass a function or a path to memoize');
  });
});

test('partial fills placeholders as lodash does, on every call', () => {
  const args = fc.array(fc.option(fc.nat(9)), { maxLength: 5 });
  fc.assert(
    fc.property(args, args, (given, later) => {
      const ours = partial(echo, ...given.map((each) => each ?? placeholder));
      const theirs = _.partial(echo, ...given.map((each) => each ?? _.partial.placeholder));
      ours('spent');
      expect(ours.call(owner, ...later)).toStrictEqual(theirs.call(owner, ...later));
    }),
  );
});

test("compose is lodash's flowRight", () => {
  const functions = fc.array(fc.constantFrom(echo, String, Array.of), { maxLength: 4 });
  fc.assert(
    fc.property(functions, fc.array(fc.nat(9)), (steps, args) => {
      expect(compose(...steps).call(owner, ...args)).toEqual(
        _.flowRight(...steps).call(owner, ...args),
      );
    }),
  );
});

test('dispatcher stops at the first answer, and else gives the last result', () => {
  const last = vi.fn(() => null);
  const answer = dispatcher(
    (first) => first,
    (_first, second) => second,
    last,
  );
  expect([answer(0, 1), answer(null, false)]).toEqual([0, false]);
  expect(last).not.toHaveBeenCalled();
  expect(answer()).toBeNull();
});

test('actions passes the state through lifted steps, afresh on each call', () => {
  const push = lift((stack, top) => [top, ...stack]);
  const pop = lift(
    (stack) => stack[0],
    (stack) => stack.slice(1),
  );
  const run = actions([pop(), push(0), pop()], (answers, stack) => ({ answers, stack }));
  expect(run([7, 8])).toEqual({ answers: [7, [0, 8], 0], stack: [8] });
  expect(run([])).toEqual({ answers: [[0], 0], stack: [] });
});

test.each([
  ['actions', [[echo, 5], echo]],
  ['actions', [[], 5]],
  ['compose', [echo, 5]],
  ['debounce', [5]],
  ['defer', [5]],
  ['deferred', [5]],
  ['dispatcher', [echo, 5]],
  ['iterateUntil', [5, echo]],
  ['iterateUntil', [echo, 5]],
  ['lift', [5]],
  ['lift', [echo, 5]],
  ['memoize', [5]],
  ['once', [5]],
  ['partial', [5]],
  ['reductions', [[], 5]],
  ['throttle', [5]],
])('%s refuses at once what it cannot call', (name, args) => {
  expect(() => helpers[name](...args)).toThrow(
    new TypeError(`Cannot call a number. Pass a function to ${name}`),
  );
});

test.each(entryPoints.filter(({ name }) => name !== 'helpers'))(
  'no helper has a name from $specifier',
  async ({ specifier }) => {
    expect(Object.keys(await import(specifier)).filter((name) => name in helpers)).toEqual([]);
  },
);
