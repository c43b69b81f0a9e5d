import fc from 'fast-check';
import { get } from 'keytrail';
import { select, selectEntries } from 'keytrail/select';
import { describe, expect, test } from 'vitest';
import { chain, graph, naiveSelect, selectorParts, textOf } from '../support/naive-select';
import { payloads } from '../support/payloads';

const paths = (data, selector) => selectEntries(data, selector).map(([keys]) => keys.join('.'));

describe('the grammar', () => {
  const data = {
    a: { a: { c: 1 }, b: { a: 2, c: 3 }, c: { c: 4 } },
    list: Array.from({ length: 12 }, (_, at) => at),
    form: { userName: 1, user: 2, lastUser: 3, userId: 4 },
    feed: [
      { type: 'reply', n: 1 },
      { type: 'post', n: '1', on: true },
      null,
      { type: ['reply'], n: 1.5 },
      { type: 'a]b', on: 'true' },
    ],
    odd: { '*': 1, 'a|b': 2, 'a.b': 3, '': 4, '-1': 5, 'hi!': 6, 'a-b': 7 },
  };

  test.each([
    ['a.*.c', 'a.a.c a.b.c a.c.c'],
    ['a.**', 'a a.a a.a.c a.b a.b.a a.b.c a.c a.c.c'],
    ['a.*!b', 'a.a a.c'],
    ['a.b|c', 'a.b a.c'],
    ['a.c|b|c', 'a.b a.c'],
    ['a.*!a|b', 'a.c'],
    ['**.a', 'a a.a a.b.a'],
    ['**.a.**.**.c', 'a.a.c a.b.c a.c a.c.c'],
    ['form.user*', 'form.userName form.user form.userId'],
    ['form.*User', 'form.lastUser'],
    ['form.user*!*Id|user', 'form.userName'],
    ['form.user*r', ''],
    ['list[0-9]', 'list.0 list.1 list.2 list.3 list.4 list.5 list.6 list.7 list.8 list.9'],
    ['list[10-200]', 'list.10 list.11'],
    ['list[0|1]', 'list.0 list.1'],
    ['list[-1]', 'list.11'],
    ['list[-1|0|2-3]', 'list.0 list.2 list.3 list.11'],
    ['list[-13]', ''],
    ['feed[*]', 'feed.0 feed.1 feed.2 feed.3 feed.4'],
    ['feed[!0]', 'feed.1 feed.2 feed.3 feed.4'],
    ['feed[!0-2|-1]', 'feed.3'],
    ['feed.*.on', 'feed.1.on feed.4.on'],
    ['feed[type=reply]', 'feed.0'],
    ['feed[type=reply|post].n', 'feed.0.n feed.1.n'],
    ['feed[n=1]', 'feed.0 feed.1'],
    ['feed[n=1.5]', 'feed.3'],
    ['feed[on=true]', 'feed.1 feed.4'],
    ['feed[on=undefined]', ''],
    ['feed["type"=\'a]b\']', 'feed.4'],
    ['a[*]', ''],
    ['odd["*"]', 'odd.*'],
    ['odd["a|b"|"a.b"]', 'odd.a|b odd.a.b'],
    ['odd[*!"*"|""|a*|"hi!"]', 'odd.-1'],
    ['odd[-1]', ''],
    ['odd.-1', 'odd.-1'],
    ['*.hi!', 'odd.hi!'],
    ['*[a-b]', 'odd.a-b'],
  ])('%s', (selector, expected) => {
    expect(paths(data, selector).join(' ')).toBe(expected);
  });

  test('an array of keys is literal, and an empty one names nothing', () => {
    const id = Symbol('id');
    expect(select(data, ['odd', '*'])).toEqual([1]);
    expect(selectEntries({ a: [{ [id]: 1 }] }, ['a', '0', id])).toEqual([[['a', 0, id], 1]]);
    expect(selectEntries({ 0: 'x' }, 0)).toEqual([[['0'], 'x']]);
    expect(select(data, [])).toEqual([]);
  });

  test('a key of the root wins over a path, but not over a selector', () => {
    expect(select({ 'a.b': 1, a: { b: 2 } }, 'a.b')).toEqual([1]);
    expect(select({ 'a[': 1 }, 'a[')).toEqual([1]);
    expect(select({ 'a.*': 1, a: { b: 2 } }, 'a.*')).toEqual([2]);
  });
});

describe('the walk', () => {
  test('agrees with the naive matcher, also on cycles and shared branches', () => {
    let found = 0;
    fc.assert(
      fc.property(graph, selectorParts, (data, parts) => {
        const expected = naiveSelect(data, parts);
        const selector = textOf(parts);
        expect(selectEntries(data, selector).map(([keys]) => keys)).toEqual(
          expected.map(([keys]) => keys),
        );
        const values = select(data, selector);
        expect(expected.every(([, value], at) => value === values[at])).toBe(true);
        found += Math.sign(values.length);
      }),
      { numRuns: 4000 },
    );
    expect(found).toBeGreaterThan(1000);
  });

  test('gives keys that get reads, in real payloads', () => {
    const entries = selectEntries(payloads, '**.login');
    expect(entries).toHaveLength(JSON.stringify(payloads).match(/"login":/g).length);
    expect(entries.filter(([keys, value]) => get(payloads, keys) !== value)).toEqual([]);
  });

  test('sees own enumerable keys only', () => {
    const data = Object.create({ inherited: 1 }, { hidden: { value: 2 } });
    Object.assign(data, { own: undefined, text: 'ab', list: [1], [Symbol()]: 3 });
    expect(paths(data, '**')).toEqual(['', 'own', 'text', 'list', 'list.0']);
    for (const path of ['inherited', 'hidden', 'text[0]', 'list.length', '__proto__', 'toString'])
      expect(select(data, path)).toEqual([]);
    expect(select([data], '[inherited=1]')).toEqual([]);
  });

  test('skips holes, however many, and keeps named keys apart from elements', () => {
    const list = Object.assign([], { 1: 'a', 4000000000: 'b', note: 'c' });
    expect(select(list, '[*]')).toEqual(['a', 'b']);
    expect(select(list, '[0-4000000000]')).toEqual(['a', 'b']);
    expect(selectEntries(list, '*').map(([keys]) => keys)).toEqual([[1], [4000000000], ['note']]);
  });

  test('runs no getter off the way', () => {
    const data = {
      a: 1,
      get b() {
        throw new Error('read');
      },
    };
    expect(select(data, '*!b')).toEqual([1]);
  });

  test.each([null, undefined, 5, 'text'])('finds nothing in %j', (root) => {
    expect(select(root, '*')).toEqual([]);
    expect(select(root, '**')).toEqual([root]);
  });

  test.each([0, 15, 16, 40])(
    'matches a link to an ancestor at depth %i, but does not enter it',
    (depth) => {
      const shared = { id: 2 };
      const loop = { id: 1, left: shared, right: shared, inner: {} };
      loop.inner.back = loop;
      expect(select(chain(depth, loop), '**.id')).toEqual([1, 2, 2]);
      expect(select(chain(depth, loop), '**.back')[0]).toBe(loop);
    },
  );

  test('survives data 100,000 levels deep', () => {
    const data = chain(100_000, { leaf: 1 });
    expect(select(data, '**.leaf')).toEqual([1]);
    const entries = selectEntries(data, '**');
    expect(entries).toHaveLength(100_002);
    const [keys, value] = entries.at(-1);
    expect([keys.length, keys.at(-1), value]).toEqual([100_001, 'leaf', 1]);
    entries[500][0] = ['mine'];
    expect(entries[500][0]).toEqual(['mine']);
  });

  test('lists each container once, however many wildcards there are', () => {
    let listings = 0;
    const counting = (next) =>
      new Proxy(
        { next },
        {
          ownKeys(target) {
            listings++;
            return Reflect.ownKeys(target);
          },
        },
      );
    expect(select(chain(200, 1, counting), `${'**.*.'.repeat(50)}next`)).toHaveLength(150);
    expect(listings).toBe(200);
  });

  test('ends on a glob that would have a backtracking matcher try forever', () => {
    const key = 'a'.repeat(5000);
    expect(select({ [key]: 1, [`${key}ba`]: 2 }, `${'a*'.repeat(100)}b*`)).toEqual([2]);
  });
});
