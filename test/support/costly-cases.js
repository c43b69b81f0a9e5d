// Small inputs that could cost a lot. Each `make(size)` gives the call to measure. The tests run them at
// `size` under a small heap, and the benchmark also at a tenth of it.
export const costlyCases = ({ core, collection, ops, select }) => [
  {
    name: '`**` on cooks and dishes, all linked, with one match',
    unit: 'links',
    size: 980,
    make(links) {
      const [cook] = kitchen(Math.round(Math.sqrt(links / 2)));
      cook.token = 1;
      return () => select.select(cook, '**.token').length;
    },
    answer: 1,
  },
  {
    name: 'The same, with a match in each',
    unit: 'links',
    size: 980,
    make(links) {
      const cooks = kitchen(Math.round(Math.sqrt(links / 2)), { token: 1 });
      return () => select.select(cooks, '**.token').length;
    },
    answer: 'CYCLE',
  },
  ...[select.select, select.selectEntries, select.removeAll].map((run) => ({
    name: `\`${run.name}\` on seven cooks and seven dishes`,
    make: () => () => run(kitchen(7, { token: 1 }), '**.token').length,
    answer: 'CYCLE',
  })),
  {
    name: '`flattenPaths` of an object that is shared at each level',
    make: () => () => core.flattenPaths(nest(40, (next) => ({ a: next, b: next }))),
    answer: 'CYCLE',
  },
  {
    name: '`unflattenPaths` of rising indexes, then `flattenPaths`',
    unit: 'paths',
    size: 1000,
    make(size) {
      const flat = Object.fromEntries(count(size).map((at) => [`a[${at * 100_000}]`, 1]));
      return () => core.flattenPaths(core.unflattenPaths(flat));
    },
    answer: 'INDEX_TOO_LARGE',
  },
  {
    name: 'The same, with the most holes that are allowed',
    unit: 'holes',
    size: 1_000_000,
    make(size) {
      const flat = Object.fromEntries(count(10).map((at) => [`a[${(at * size) / 10}]`, 1]));
      return () => Object.keys(core.flattenPaths(core.unflattenPaths(flat))).length;
    },
    answer: 1_000_001,
  },
  {
    name: '`zipObjectDeep` with a rising `length`',
    unit: 'paths',
    size: 1000,
    make(size) {
      const paths = ['a[0]', ...count(size).map(() => 'a.length')];
      return () => core.zipObjectDeep(paths, [0, ...count(size).map((at) => at * 100_000)]);
    },
    answer: 'INDEX_TOO_LARGE',
  },
  {
    name: '`flattenPaths` below a key of 17,000 characters',
    unit: 'elements',
    size: 3000,
    make(size) {
      const data = { ['k'.repeat(17_000)]: count(size) };
      return () => Object.keys(core.flattenPaths(data)).length;
    },
    answer: 'PATH_TOO_LONG',
  },
  {
    name: '`isEqual` of two buffers',
    unit: 'bytes',
    size: 20_000_000,
    make(size) {
      const pair = [Buffer.alloc(size, 1), Buffer.alloc(size, 1)];
      return () => ops.isEqual(pair, 0, 1) && ops.isEqual(pair, '0.buffer', '1.buffer');
    },
    answer: true,
  },
  {
    name: '`matchesProperty` and `**` on a buffer',
    unit: 'bytes',
    size: 20_000_000,
    make(size) {
      const entry = { body: Buffer.alloc(size, 1), token: 1 };
      const matches = core.matchesProperty('body', Buffer.alloc(size, 1));
      return () => matches(select.removeAll(entry, '**.token'));
    },
    answer: true,
  },
  {
    name: '`isEqual` and `matchesProperty` of deep data',
    unit: 'levels',
    size: 50_000,
    make(size) {
      const pair = [0, 1].map(() => nest(size / 2, (next) => ({ list: [next] })));
      return () => ops.isEqual(pair, 0, 1) && core.matchesProperty(0, pair[1])(pair);
    },
    answer: true,
  },
  {
    name: '`isEqual` of two sets in opposite orders',
    unit: 'members',
    size: 200_000,
    make(size) {
      const pair = [new Set(count(size)), new Set(count(size).reverse())];
      return () => ops.isEqual(pair, 0, 1);
    },
    answer: true,
  },
  {
    name: 'Draining an array with `ops.shift`',
    unit: 'elements',
    size: 30_000,
    make: (size) => () => {
      const data = { queue: count(size) };
      let last;
      while (data.queue.length > 0) last = ops.shift(data, 'queue');
      return last;
    },
    answer: 30_000,
  },
  {
    name: '`take` and `find` on an endless generator',
    unit: 'elements',
    size: 100_000,
    make: (size) => () =>
      collection.take(endless(), size).length + collection.find(endless(), (at) => at === size),
    answer: 200_000,
  },
];

/** What a call returns, or the code of the `PathError` that it throws. */
export function answerOf(run) {
  try {
    return run();
  } catch (error) {
    if (error.name !== 'PathError') throw error;
    return error.code;
  }
}

/** Cooks, each of whom links to all dishes, which link back to all cooks. */
export function kitchen(size, fields = {}) {
  const cooks = count(size).map((id) => ({ dishes: [], id, ...fields }));
  const dishes = count(size).map((id) => ({ cooks: [...cooks], id }));
  for (const cook of cooks) cook.dishes.push(...dishes);
  return cooks;
}

export function nest(depth, level) {
  return count(depth).reduce((next) => level(next), 1);
}

export function count(size) {
  return Array.from({ length: size }, (_, at) => at + 1);
}

function* endless() {
  for (let at = 1; ; at++) yield at;
}
