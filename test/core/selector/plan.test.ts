import { beforeEach, expect, test, vi } from 'vitest';

// The cache hands out one array per entry, so identity tells a hit from a miss without a clock.
let planOf: (selector: string, root: unknown) => unknown;
let parse: (path: string) => unknown;
beforeEach(async () => {
  vi.resetModules();
  ({ planOf } = await import('../../../src/core/selector/plan'));
  ({ parse } = await import('../../../src/core/path/parse'));
});

const plan = (selector) => planOf(selector, {});
const isCached = (selector) => Object.is(plan(selector), plan(selector));

function offer(count, selectorFor) {
  const selectors = Array.from({ length: count }, (_, id) => selectorFor(id));
  selectors.forEach(plan);
  return selectors;
}

test('a loop over more selectors than fit keeps its hits', () => {
  const loop = offer(400, (id) => `users[*].posts[id=${id}].title`);
  expect(loop.filter(isCached).length).toBeGreaterThan(200);
});

test('selectors of many steps count for more', () => {
  const heavy = offer(100, (id) => `${id}${'.*'.repeat(120)}`);
  expect(heavy.filter(isCached).length).toBeLessThan(15);
});

test('a full cache makes room for a selector that keeps coming back', () => {
  offer(1000, (id) => `rows[id=${id}]`);
  expect(isCached('hot[*].name')).toBe(false);
  for (let call = 0; call < 20_000; call++) plan('hot[*].name');
  expect(isCached('hot[*].name')).toBe(true);
});

test('paths do not take the room of selectors', () => {
  for (let id = 0; id < 20_000; id++) parse(`users.${id}.name`);
  expect(isCached('users[*].name')).toBe(true);
});
