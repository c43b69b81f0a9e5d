import { beforeEach, expect, test, vi } from 'vitest';

// The cache hands out one array per entry, so identity tells a hit from a miss without a clock.
let parse: (path: string) => unknown;
beforeEach(async () => {
  vi.resetModules();
  ({ parse } = await import('../../../src/core/path/parse'));
});

const isCached = (path) => Object.is(parse(path), parse(path));
const paths = (count, name) =>
  Array.from({ length: count }, (_, id) => `${name}.repository.${id}.owner.login`);

test.each([400, 600, 2000])('a loop over %i paths is served from the cache', (count) => {
  const loop = paths(count, 'loop');
  loop.forEach(parse);
  const second = loop.map(parse);
  expect(loop.filter((path, at) => parse(path) !== second[at])).toEqual([]);
});

test('a loop over more paths than fit keeps its hits', () => {
  const loop = paths(6000, 'loop');
  loop.forEach(parse);
  expect(loop.filter(isCached).length).toBeGreaterThan(4000);
});

test('the number of entries is bounded', () => {
  const short = Array.from({ length: 20_000 }, (_, id) => id.toString(36));
  short.forEach(parse);
  expect(short.filter(isCached).length).toBeLessThan(12_500);
});

test('long paths are not kept', () => {
  expect(isCached('a.'.repeat(200))).toBe(false);
});

test('a full cache makes room for a path that keeps coming back', () => {
  paths(6000, 'once').forEach(parse);
  expect(isCached('hot.path')).toBe(false);
  for (let call = 0; call < 400_000; call++) parse('hot.path');
  expect(isCached('hot.path')).toBe(true);
});
